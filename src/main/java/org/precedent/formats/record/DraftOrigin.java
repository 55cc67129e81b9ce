package org.precedent.formats.record;

import java.util.Locale;

/** What wrote a draft. */
public enum DraftOrigin {
  /** It is the stored translation of this very source. */
  EXACT,
  /** It was built from pieces of examples. */
  EXAMPLES,
  /** It is a person's translation of the former source, adapted to the present one. */
  FORMER,
  /** It is the source itself, which is a setting or needs no translation. */
  COPY,
  /** The command of {@code --ask} wrote it. */
  OUTSIDE,
  /** A language model wrote it. */
  MODEL;

  /** The name in lower case, as JSON and the record have it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether another translator wrote it. Such a draft does not follow the examples' changes. */
  public boolean isOutside() {
    return this == OUTSIDE || this == MODEL;
  }
}
