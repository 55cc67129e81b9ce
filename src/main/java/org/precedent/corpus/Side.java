package org.precedent.corpus;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.precedent.io.ModelReader;
import org.precedent.io.StringTable;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/**
 * One language's half of a segment: its sentences end to end, with a boundary around each. A
 * position is an index into that text.
 */
final class Side {
  /** Each position has a row of these columns, side by side so that one cache line serves them. */
  static final int COLUMNS = 3;

  /** Column: the first and last linked token on the other side, 16 bits each, or -1. */
  static final int LINKS = 0;

  /** Column: the log probability of the word given the words linked to it, as float bits. */
  static final int LEXICAL = 1;

  /** Column: the id of the surface form, above the flags. */
  static final int FORM = 2;

  static final int PROTECTED = 1;
  static final int STRAY = 2;
  static final int UNUSABLE = 4;
  static final int SPACE_BEFORE = 8;
  static final int FLAG_BITS = 4;

  final StringTable texts;
  final IntBuffer starts;
  final IntBuffer words;
  final SuffixArray suffixes;

  private final IntBuffer rows;
  private final IntBuffer offsets;

  /** Reads what {@link SideWriter#write} wrote. */
  Side(ModelReader reader) {
    texts = reader.strings();
    starts = reader.ints();
    words = reader.ints();
    rows = reader.ints();
    offsets = reader.ints();
    suffixes = new SuffixArray(words, reader.ints(), reader.ints());
  }

  int links(int position) {
    return rows.get(position * COLUMNS + LINKS);
  }

  float lexical(int position) {
    return Float.intBitsToFloat(rows.get(position * COLUMNS + LEXICAL));
  }

  /** The flags, below other bits. */
  int flags(int position) {
    return rows.get(position * COLUMNS + FORM);
  }

  boolean has(int position, int flag) {
    return (flags(position) & flag) != 0;
  }

  int surface(int position) {
    return rows.get(position * COLUMNS + FORM) >>> FLAG_BITS;
  }

  Sentence sentence(int ordinal, Vocabulary vocabulary) {
    List<Token> tokens = new ArrayList<>();
    for (int position = starts.get(ordinal); position < starts.get(ordinal + 1) - 1; position++) {
      Token.Kind kind = has(position, STRAY) ? Token.Kind.STRAY : Token.Kind.WORD;
      tokens.add(
          new Token(
              vocabulary.word(words.get(position)),
              vocabulary.word(surface(position)),
              offsets.get(2 * position),
              offsets.get(2 * position + 1),
              has(position, PROTECTED) ? Token.Kind.PROTECTED : kind));
    }
    return new Sentence(texts.get(ordinal), tokens);
  }
}
