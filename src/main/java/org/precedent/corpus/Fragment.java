package org.precedent.corpus;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.precedent.text.OutputWord;

/**
 * A piece of one example: a closed source span, perhaps with closed spans cut out of it as gaps,
 * and the target span that translates it, with a slot for each gap. Phrase pairs, hierarchical
 * rules and tree-string correspondences are all fragments; they differ in how the spans are chosen.
 *
 * <p>Most fragments are only counted, so a new one holds nothing but its spans and a hash.
 */
public final class Fragment {
  /** The gaps of a contiguous fragment. */
  static final int[] NO_GAPS = {};

  /** The key of a fragment in which a placeholder would lose its twin. */
  private static final long UNUSABLE = 0;

  /** Far from any symbol, so that none can cancel it. */
  private static final long SEED = 0x5851F42D4C957F2DL;

  private final StoredExample example;
  private final int from;
  private final int to;
  private final int[] gaps;
  private final int targetFrom;
  private final int targetTo;

  /** For each gap its first and last target token, 16 bits each. */
  private final int[] slots;

  private final long key;

  /** Computed on first use, without a lock: it is immutable, and any thread would get the same. */
  private @Nullable Layout layout;

  private Fragment(
      StoredExample example,
      int from,
      int to,
      int[] gaps,
      int targetFrom,
      int targetTo,
      int[] slots) {
    this.example = example;
    this.from = from;
    this.to = to;
    this.gaps = gaps;
    this.targetFrom = targetFrom;
    this.targetTo = targetTo;
    this.slots = slots;
    key = hasUsableSource() ? hash() : UNUSABLE;
  }

  /** The contiguous fragments of a span; see {@link #cut(StoredExample, int, int, int[], int)}. */
  public static List<Fragment> cut(StoredExample example, int from, int to, int slack) {
    return cut(example, from, to, NO_GAPS, slack);
  }

  /**
   * Cuts source tokens {@code from} to {@code to - 1} out of an example.
   *
   * @param gaps the start and end of each gap, from left to right
   * @param slack how many unlinked target words may be attached on each side
   * @return one fragment for each way to attach them, the tightest first and the widest last; none
   *     if a span is not closed or a placeholder would lose its twin
   */
  public static List<Fragment> cut(StoredExample example, int from, int to, int[] gaps, int slack) {
    if (!example.isClosed(from, to)) {
      return List.of();
    }
    int[] slots = gaps.length == 0 ? NO_GAPS : new int[gaps.length / 2];
    for (int gap = 0; gap < slots.length; gap++) {
      if (!example.isClosed(gaps[2 * gap], gaps[2 * gap + 1])) {
        return List.of();
      }
      slots[gap] = example.targetSpan(gaps[2 * gap], gaps[2 * gap + 1]);
    }
    int span = example.targetSpan(from, to);
    int first = span >>> 16;
    int end = (span & 0xFFFF) + 1;
    int lefts = 1 + looseWords(example, first - 1, -1, slack);
    int rights = 1 + looseWords(example, end, 1, slack);
    List<Fragment> fragments = new ArrayList<>(lefts * rights);
    for (int way = 0; way < lefts * rights; way++) {
      Fragment fragment =
          new Fragment(example, from, to, gaps, first - way / rights, end + way % rights, slots);
      if (fragment.key != UNUSABLE) {
        fragments.add(fragment);
      }
    }
    return fragments;
  }

  /** How many target tokens in a row have no link, going by {@code step}, up to a limit. */
  private static int looseWords(StoredExample example, int start, int step, int limit) {
    int count = 0;
    while (count < limit && isLoose(example, start + count * step)) {
      count++;
    }
    return count;
  }

  /**
   * The fragment with exactly these spans, unless they do not fit the example's tokens and links or
   * a placeholder would lose its twin.
   *
   * @param spans for the whole and then each gap from left to right: the start and end in the
   *     source, then in the target
   */
  public static Optional<Fragment> exactly(StoredExample example, int[] spans) {
    int[] gaps = new int[spans.length / 2 - 2];
    int[] slots = new int[gaps.length / 2];
    for (int at = 0; at < spans.length; at += 4) {
      if (!isPair(example, spans[at], spans[at + 1], spans[at + 2], spans[at + 3])) {
        return Optional.empty();
      }
      if (at > 0) {
        System.arraycopy(spans, at, gaps, at / 2 - 2, 2);
        slots[at / 4 - 1] = spans[at + 2] << 16 | (spans[at + 3] - 1);
      }
    }
    return Optional.of(new Fragment(example, spans[0], spans[1], gaps, spans[2], spans[3], slots))
        .filter(fragment -> fragment.key != UNUSABLE);
  }

  /** Whether two spans have a link between them, and none that leads outside. */
  private static boolean isPair(StoredExample example, int from, int to, int first, int end) {
    if (to > example.sourceLength() || end > example.targetLength()) {
      return false;
    }
    for (int token = first; token < end; token++) {
      if (!isLoose(example, token)
          && (example.firstSourceOf(token) < from || example.lastSourceOf(token) >= to)) {
        return false;
      }
    }
    int span = example.targetSpan(from, to);
    return span >= 0 && span >>> 16 >= first && (span & 0xFFFF) < end;
  }

  /**
   * What became of a word that is not closed by itself: nothing if it is unlinked, or else the
   * target words that it shares with other source words. None if those are far apart.
   */
  public static List<Fragment> ofOpenWord(StoredExample example, int token) {
    int first = Math.max(0, example.firstTargetOf(token));
    int end = example.lastTargetOf(token) + 1;
    if (example.isClosed(token, token + 1) || end - first > 2) {
      return List.of();
    }
    Fragment fragment = new Fragment(example, token, token + 1, NO_GAPS, first, end, NO_GAPS);
    return fragment.key == UNUSABLE ? List.of() : List.of(fragment);
  }

  private static boolean isLoose(StoredExample example, int token) {
    return token >= 0 && token < example.targetLength() && example.firstSourceOf(token) < 0;
  }

  private boolean hasUsableSource() {
    for (int token = nextWord(from); token < to; token = nextWord(token + 1)) {
      if (example.segment.source.has(example.sourceStart + token, Side.UNUSABLE)) {
        return false;
      }
    }
    return true;
  }

  private long hash() {
    long hash = SEED;
    for (int token = targetFrom; token < targetTo; token = after(token)) {
      int gap = gapAt(token);
      int flags = gap < 0 ? example.segment.target.flags(example.targetStart + token) : 0;
      if ((flags & Side.UNUSABLE) != 0) {
        return UNUSABLE;
      }
      hash = HashCommon.mix(hash + (gap < 0 ? example.targetWord(token) : ~gap)) + SEED;
      if ((flags & Side.PROTECTED) != 0) {
        hash += (long) wordsBefore(example.firstSourceOf(token)) << 32;
      }
    }
    return hash;
  }

  /** The gap whose slot starts at a target token, or -1. */
  private int gapAt(int token) {
    int gap = slots.length - 1;
    while (gap >= 0 && slots[gap] >>> 16 != token) {
      gap--;
    }
    return gap;
  }

  /** The target token after the word or slot that starts at one. */
  private int after(int token) {
    int gap = gapAt(token);
    return 1 + (gap < 0 ? token : slots[gap] & 0xFFFF);
  }

  /** The first source token from {@code token} on that is in no gap. */
  private int nextWord(int token) {
    int next = token;
    for (int gap = 0; gap < gaps.length; gap += 2) {
      if (gaps[gap] == next) {
        next = gaps[gap + 1];
      }
    }
    return next;
  }

  public StoredExample example() {
    return example;
  }

  /** The first source token. */
  public int from() {
    return from;
  }

  /** The source token after the last. */
  public int to() {
    return to;
  }

  /** The first source token that is in no gap. */
  public int firstWord() {
    return nextWord(from);
  }

  /** The last source token that is in no gap. */
  public int lastWord() {
    int token = to - 1;
    for (int gap = gaps.length - 2; gap >= 0 && gaps[gap + 1] == token + 1; gap -= 2) {
      token = gaps[gap] - 1;
    }
    return token;
  }

  /** The first target token. */
  public int targetFrom() {
    return targetFrom;
  }

  /** The target's word ids, with {@code ~k} for the slot of gap k. Do not change the array. */
  public int[] target() {
    return layout().target();
  }

  /** Like {@link #target}, with the example's token numbers in place of word ids. */
  public int[] targetTokens() {
    int length = targetTo - targetFrom;
    for (int slot : slots) {
      length -= (slot & 0xFFFF) - (slot >>> 16);
    }
    int[] tokens = new int[length];
    for (int index = 0, token = targetFrom; index < length; index++, token = after(token)) {
      int gap = gapAt(token);
      tokens[index] = gap < 0 ? token : ~gap;
    }
    return tokens;
  }

  /** The number of source tokens that are in no gap. */
  int words() {
    int count = to - from;
    for (int gap = 0; gap < gaps.length; gap += 2) {
      count -= gaps[gap + 1] - gaps[gap];
    }
    return count;
  }

  /** The example's source tokens that are in no gap. */
  public int[] sourceTokens() {
    int[] tokens = new int[words()];
    for (int word = 0, token = from; word < tokens.length; word++, token++) {
      token = nextWord(token);
      tokens[word] = token;
    }
    return tokens;
  }

  public Layout layout() {
    Layout known = layout;
    if (known == null) {
      known = Layout.of(this, gaps, slots);
      layout = known;
    }
    return known;
  }

  /** Whether a word of the source, outside the gaps, is linked. */
  public boolean hasLinkedWord() {
    int token = nextWord(from);
    while (token < to && example.firstTargetOf(token) < 0) {
      token = nextWord(token + 1);
    }
    return token < to;
  }

  /** The log lexical weight of the target given the source. */
  public float forwardWeight() {
    float sum = 0;
    for (int token = targetFrom; token < targetTo; token = after(token)) {
      sum += gapAt(token) >= 0 ? 0 : example.segment.target.lexical(example.targetStart + token);
    }
    return sum;
  }

  /** The log lexical weight of the source given the target. */
  public float backwardWeight() {
    float sum = 0;
    for (int token = nextWord(from); token < to; token = nextWord(token + 1)) {
      sum += example.segment.source.lexical(example.sourceStart + token);
    }
    return sum;
  }

  /**
   * A hash of the target, so that fragments of one pattern that translate it alike have the same.
   * Two placeholders of one class have the same word, so the hash also covers which of them goes
   * where.
   */
  public long translationKey() {
    return key;
  }

  /** How many of the source's words stand before one of its tokens. */
  int wordsBefore(int sourceToken) {
    int count = 0;
    for (int token = nextWord(from);
        token < Math.min(sourceToken, to - 1);
        token = nextWord(token + 1)) {
      count++;
    }
    return count;
  }

  /** Which of {@link #sourceTokens} a target symbol is linked to, or -1. */
  public int linkOf(int index) {
    return layout().links()[index];
  }

  /** Whether a target symbol is a placeholder, which is a copy of its twin in the source. */
  public boolean isProtected(int index) {
    int token = targetTokens()[index];
    return token >= 0 && example.segment.target.has(example.targetStart + token, Side.PROTECTED);
  }

  /** A target word as the example wrote it, marked as a copy of {@code copiedFrom} unless -1. */
  public OutputWord outputWord(int index, int copiedFrom, Vocabulary.Extension vocabulary) {
    Side side = example.segment.target;
    int token = targetTokens()[index];
    int position = example.targetStart + token;
    OutputWord.Gap gap = OutputWord.Gap.UNKNOWN;
    if (index > 0 && target()[index - 1] >= 0) {
      gap = side.has(position, Side.SPACE_BEFORE) ? OutputWord.Gap.SPACE : OutputWord.Gap.NONE;
    }
    return new OutputWord(
        vocabulary.word(target()[index]),
        vocabulary.word(side.surface(position)),
        copiedFrom,
        gap,
        token == 0);
  }
}
