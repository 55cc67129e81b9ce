package org.precedent;

import java.util.Locale;
import org.precedent.decoding.Suspicion;

/**
 * A place in a draft that its reviewer should check. Offsets count UTF-16 units. The stretch of the
 * source is empty where something was added, and that of the translation where something was lost.
 */
public record Doubt(
    Kind kind,
    String source,
    int sourceStart,
    int sourceEnd,
    String target,
    int targetStart,
    int targetEnd) {
  /** Why a place is doubtful, the gravest first. Later releases may add kinds. */
  public enum Kind {
    /** A word of the source has nothing in the draft that translates it. */
    DROPPED,
    /** A word of the draft translates nothing in the source. */
    ADDED,
    /** A word was left in the source's language, for want of a translation. */
    UNTRANSLATED,
    /** The team has a usual term for this word, and an outside translator chose another. */
    TERM,
    /** No example puts these words in this order. */
    ORDER,
    /** The examples translate this term in several ways. */
    AMBIGUOUS,
    /** Only one example translates these words so. */
    RARE,
    /** Only the background translates these words so. */
    BACKGROUND;

    /** The name in lower case, as JSON and comments have it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Doubt of(Suspicion place, String source, String target) {
    return new Doubt(
        Kind.valueOf(place.kind().name()),
        source.substring(place.sourceStart(), place.sourceEnd()),
        place.sourceStart(),
        place.sourceEnd(),
        target.substring(place.targetStart(), place.targetEnd()),
        place.targetStart(),
        place.targetEnd());
  }
}
