package org.precedent.text;

import java.util.Arrays;
import java.util.StringJoiner;

/** Links between the tokens of a source and a target, sorted by source and then by target. */
public final class Alignment {
  public static final Alignment EMPTY = of();

  /** The highest token index that a link can hold. */
  public static final int MAX_INDEX = Short.MAX_VALUE;

  private final int[] links;

  private Alignment(int[] links) {
    this.links = links;
  }

  /** An alignment of values from {@link #link}, in any order. */
  public static Alignment of(int... links) {
    return new Alignment(Arrays.stream(links).sorted().distinct().toArray());
  }

  /** Packs two token indexes, counted from 0. */
  public static int link(int source, int target) {
    return source << 16 | target;
  }

  public int size() {
    return links.length;
  }

  /** The source token of link number {@code index}. */
  public int source(int index) {
    return links[index] >>> 16;
  }

  /** The target token of link number {@code index}. */
  public int target(int index) {
    return links[index] & 0xFFFF;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Alignment that && Arrays.equals(links, that.links);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(links);
  }

  /** The links as {@code 0-0 1-2}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int index = 0; index < links.length; index++) {
      text.add(source(index) + "-" + target(index));
    }
    return text.toString();
  }
}
