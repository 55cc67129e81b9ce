package org.precedent.project.review;

import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.draft.Drafter;
import org.precedent.text.Language;

/** The examples that draft a file and learn from its review. The first use may take long. */
public interface DraftingStore {
  Language source();

  Language target();

  Drafter drafter();

  default ExampleBase base() {
    return drafter().base();
  }

  default Translator translator() {
    return drafter().translator();
  }
}
