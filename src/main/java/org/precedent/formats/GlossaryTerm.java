package org.precedent.formats;

/** A term and the translation that it must always get. */
public record GlossaryTerm(String source, String target, Origin origin) {
  /** Whether the term is to stay as it is. */
  public boolean neverTranslated() {
    return source.equals(target);
  }
}
