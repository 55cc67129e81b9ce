package org.precedent.project.review;

import java.util.Map;
import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.draft.Drafter;
import org.precedent.text.Language;

/** The examples that draft a file and learn from its review. The first use may take long. */
public interface DraftingStore {
  Language source();

  Language target();

  /** The drafter as it is now. It is another object after the project's settings have changed. */
  Drafter drafter();

  /** Has the store hold what the project's files hold now. A store without a project ignores it. */
  default void relearn() {}

  /** The translation of each term in a text. A name that is kept is its own translation. */
  default Map<String, String> termsIn(String text) {
    return base().glossaryTerms(text);
  }

  default ExampleBase base() {
    return drafter().base();
  }

  default Translator translator() {
    return drafter().translator();
  }
}
