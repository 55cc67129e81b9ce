package org.precedent.search;

import java.util.Arrays;

/**
 * A binary heap of items by score, the highest first. The scores lie in an array of their own, so
 * sorting never has to look at an item.
 */
final class Frontier<T> {
  private float[] scores;
  private Object[] items;
  private int size;

  Frontier(int capacity) {
    scores = new float[capacity];
    items = new Object[capacity];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  /** The score of the item that is next. */
  float best() {
    return scores[0];
  }

  void add(T item, float score) {
    if (size == items.length) {
      scores = Arrays.copyOf(scores, 2 * size + 1);
      items = Arrays.copyOf(items, 2 * size + 1);
    }
    int at = size++;
    for (; at > 0 && scores[(at - 1) / 2] < score; at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    scores[at] = score;
    items[at] = item;
  }

  @SuppressWarnings("unchecked")
  T remove() {
    T best = (T) items[0];
    int last = --size;
    int at = 0;
    for (int child = 1; child < last; at = child, child = 2 * at + 1) {
      child += child + 1 < last && scores[child + 1] > scores[child] ? 1 : 0;
      if (scores[child] <= scores[last]) {
        break;
      }
      move(child, at);
    }
    move(last, at);
    return best;
  }

  private void move(int from, int to) {
    scores[to] = scores[from];
    items[to] = items[from];
  }
}
