package org.precedent.corpus;

import java.util.List;
import org.precedent.io.ModelWriter;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/** Lays out the arrays of a {@link Side}. */
final class SideWriter {
  final int[] starts;
  final int[] words;
  final int[] suffixes;
  private final List<Sentence> sentences;
  private final int[] rows;
  private final int[] offsets;

  SideWriter(List<Sentence> sentences, Vocabulary.Extension vocabulary) {
    this.sentences = sentences;
    starts = new int[sentences.size() + 1];
    starts[0] = 1;
    for (int ordinal = 0; ordinal < sentences.size(); ordinal++) {
      starts[ordinal + 1] = starts[ordinal] + sentences.get(ordinal).size() + 1;
    }
    words = new int[starts[sentences.size()]];
    rows = new int[words.length * Side.COLUMNS];
    offsets = new int[words.length * 2];
    for (int ordinal = 0; ordinal < sentences.size(); ordinal++) {
      add(sentences.get(ordinal), starts[ordinal], vocabulary);
    }
    suffixes = SuffixArray.sort(words);
  }

  private void add(Sentence sentence, int start, Vocabulary.Extension vocabulary) {
    for (int index = 0; index < sentence.size(); index++) {
      Token token = sentence.token(index);
      int position = start + index;
      int flags =
          switch (token.kind()) {
            case WORD -> 0;
            case PROTECTED -> Side.PROTECTED;
            case STRAY -> Side.STRAY | Side.UNUSABLE;
          };
      words[position] = vocabulary.id(token.word());
      rows[position * Side.COLUMNS + Side.LINKS] = -1;
      rows[position * Side.COLUMNS + Side.FORM] =
          vocabulary.id(token.surface()) << Side.FLAG_BITS
              | flags
              | (sentence.hasSpaceBefore(index) ? Side.SPACE_BEFORE : 0);
      offsets[2 * position] = token.start();
      offsets[2 * position + 1] = token.end();
    }
  }

  int length(int ordinal) {
    return starts[ordinal + 1] - starts[ordinal] - 1;
  }

  int links(int position) {
    return rows[position * Side.COLUMNS + Side.LINKS];
  }

  /** Records that the word at {@code position} is linked to a token of the other side. */
  void link(int position, int token) {
    int links = links(position);
    int first = links < 0 ? token : Math.min(token, links >>> 16);
    int last = links < 0 ? token : Math.max(token, links & 0xFFFF);
    rows[position * Side.COLUMNS + Side.LINKS] = first << 16 | last;
  }

  void setProbability(int position, double probability) {
    rows[position * Side.COLUMNS + Side.LEXICAL] =
        Float.floatToIntBits((float) Math.log(probability));
  }

  /**
   * Bars from all fragments each protected token that is not linked to just one of its own class,
   * as can happen in a user's alignments. Such a fragment would lose or invent a placeholder.
   */
  void barTwinless(int ordinal, SideWriter other) {
    for (int token = 0; token < length(ordinal); token++) {
      int position = starts[ordinal] + token;
      int form = position * Side.COLUMNS + Side.FORM;
      if ((rows[form] & Side.PROTECTED) == 0) {
        continue;
      }
      int links = links(position);
      int twin = other.starts[ordinal] + (links & 0xFFFF);
      if (links < 0
          || links >>> 16 != (links & 0xFFFF)
          || other.words[twin] != words[position]
          || other.links(twin) != (token << 16 | token)) {
        rows[form] |= Side.UNUSABLE;
      }
    }
  }

  void write(ModelWriter writer) {
    writer.strings(sentences.stream().map(Sentence::text).toList());
    writer.ints(starts).ints(words).ints(rows).ints(offsets);
    writer.ints(suffixes).ints(SuffixArray.wordStarts(words));
  }
}
