package org.precedent.corpus;

import java.util.function.IntUnaryOperator;

/**
 * A view of one example in its segment, with words as ids. It copies nothing, so engines can look
 * at thousands for a sentence. Tokens are counted from 0; -1 and the length give the boundary.
 */
public final class StoredExample {
  final Segment segment;
  final int sourceStart;
  final int targetStart;
  private final int ordinal;
  private final boolean background;
  private final int sourceLength;
  private final int targetLength;

  StoredExample(Segment segment, int ordinal, boolean background) {
    this.background = background;
    this.segment = segment;
    this.ordinal = ordinal;
    sourceStart = segment.source.starts.get(ordinal);
    sourceLength = segment.source.starts.get(ordinal + 1) - sourceStart - 1;
    targetStart = segment.target.starts.get(ordinal);
    targetLength = segment.target.starts.get(ordinal + 1) - targetStart - 1;
  }

  public int id() {
    return segment.id(ordinal);
  }

  /** Whether it belongs to the background and not to the team. */
  public boolean isBackground() {
    return background;
  }

  public String sourceText() {
    return segment.source.texts.get(ordinal);
  }

  public String targetText() {
    return segment.target.texts.get(ordinal);
  }

  /** See {@link Example#count}. */
  public int count() {
    return segment.counts.get(ordinal);
  }

  /** See {@link Example#correctedAt}. */
  public long correctedAt() {
    return segment.correctedAt.get(ordinal);
  }

  /** Decodes the whole example. */
  public Example decode(Vocabulary vocabulary) {
    return segment.example(ordinal, vocabulary);
  }

  public int sourceLength() {
    return sourceLength;
  }

  public int targetLength() {
    return targetLength;
  }

  public int sourceWord(int token) {
    return segment.source.words.get(sourceStart + token);
  }

  public int targetWord(int token) {
    return segment.target.words.get(targetStart + token);
  }

  public boolean hasTargetWord(int word) {
    int token = 0;
    while (token < targetLength && targetWord(token) != word) {
      token++;
    }
    return token < targetLength;
  }

  public int[] sourceWords() {
    int[] words = new int[sourceLength];
    segment.source.words.get(sourceStart, words);
    return words;
  }

  /** The part of speech of a source token. */
  public int tag(int token) {
    return segment.tags.get(sourceStart + token);
  }

  /** The segment's trees, of which this example's is nodes {@link #firstNode} to {@link #root}. */
  public PackedTrees trees() {
    return segment.trees;
  }

  public int firstNode() {
    return segment.nodeStarts.get(ordinal);
  }

  public int root() {
    return segment.nodeStarts.get(ordinal + 1) - 1;
  }

  /** The first target token linked to a source token, or -1. */
  public int firstTargetOf(int source) {
    return sourceLinks(source) >> 16;
  }

  /** The last target token linked to a source token, or -1. */
  public int lastTargetOf(int source) {
    return (short) sourceLinks(source);
  }

  /** The first source token linked to a target token, or -1. */
  public int firstSourceOf(int target) {
    return targetLinks(target) >> 16;
  }

  /** The last source token linked to a target token, or -1. */
  public int lastSourceOf(int target) {
    return (short) targetLinks(target);
  }

  /**
   * Whether source tokens {@code from} to {@code to - 1} are closed: they have a link, and the
   * target span that their links cover has no link to any other token.
   */
  public boolean isClosed(int from, int to) {
    if (to - from <= Integer.SIZE) {
      return (segment.closedSpans.get(sourceStart + from) >>> (to - from - 1) & 1) != 0;
    }
    return isClosed(from, to, this::sourceLinks, this::targetLinks);
  }

  static boolean isClosed(
      int from, int to, IntUnaryOperator sourceLinks, IntUnaryOperator targetLinks) {
    int span = project(from, to, sourceLinks);
    if (span < 0) {
      return false;
    }
    int back = project(span >>> 16, (span & 0xFFFF) + 1, targetLinks);
    return back >>> 16 >= from && (back & 0xFFFF) < to;
  }

  /** The first and last target token linked to a source span, 16 bits each, or -1. */
  public int targetSpan(int from, int to) {
    int span = -1;
    for (int token = from; token < to; token++) {
      span = union(span, sourceLinks(token));
    }
    return span;
  }

  /** The span that covers two, each of which may be -1. */
  private static int union(int one, int other) {
    return one < 0 || other < 0
        ? one & other
        : (Math.min(one, other) & ~0xFFFF) | Math.max(one & 0xFFFF, other & 0xFFFF);
  }

  private static int project(int from, int to, IntUnaryOperator linksOf) {
    int span = -1;
    for (int token = from; token < to; token++) {
      span = union(span, linksOf.applyAsInt(token));
    }
    return span;
  }

  private int sourceLinks(int token) {
    return segment.source.links(sourceStart + token);
  }

  private int targetLinks(int token) {
    return segment.target.links(targetStart + token);
  }

  /** Reads what a cut at a source token will soon need, and returns a meaningless sum of it. */
  int fetch(int token) {
    int target = token * targetLength / sourceLength;
    return sourceLinks(token)
        + segment.closedSpans.get(sourceStart + token)
        + tag(token)
        + targetWord(target)
        + targetLinks(target);
  }

  float norm() {
    return segment.norms.get(ordinal);
  }
}
