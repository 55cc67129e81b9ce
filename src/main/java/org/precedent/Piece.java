package org.precedent;

import org.jspecify.annotations.Nullable;
import org.precedent.decoding.Attribution;

/**
 * A stretch of a translation, the stretch of the source that it translates, and where it comes
 * from. Offsets count UTF-16 units. Either stretch may be empty, since examples add words and leave
 * words out.
 *
 * @param example the id of the cited example, or 0 for the other kinds
 * @param provenance whose that example is, or null for the other kinds
 */
public record Piece(
    Kind kind,
    int example,
    @Nullable Provenance provenance,
    String source,
    int sourceStart,
    int sourceEnd,
    String target,
    int targetStart,
    int targetEnd) {
  /** Where a piece can come from. */
  public enum Kind {
    EXAMPLE,
    DICTIONARY,
    GLOSSARY,
    /** A placeholder, a number, or a word for which no translation is known. */
    COPIED
  }

  static Piece of(Attribution cited, @Nullable Provenance whose, String source, String target) {
    return new Piece(
        Kind.valueOf(cited.kind().name()),
        cited.example(),
        whose,
        source.substring(cited.sourceStart(), cited.sourceEnd()),
        cited.sourceStart(),
        cited.sourceEnd(),
        target.substring(cited.targetStart(), cited.targetEnd()),
        cited.targetStart(),
        cited.targetEnd());
  }
}
