package org.precedent.engine.phrase;

import org.jspecify.annotations.Nullable;

/** The partial translations of one coverage that no later step can tell apart. */
final class State {
  /** The last phrase of one of them; the others end alike for all that later steps look at. */
  final Phrase last;

  /** The language model's state. */
  final int context;

  /** The score of the best of them. */
  float score;

  /** The ways to get here; none for the empty translation. */
  @Nullable Arc arcs;

  /** One way to reach a state, in a linked list. */
  record Arc(State before, Phrase phrase, @Nullable Arc next) {}

  State(Phrase last, int context, float score) {
    this.last = last;
    this.context = context;
    this.score = score;
  }

  /** Recombines another partial translation with these. */
  void add(State before, Phrase phrase, float total) {
    arcs = new Arc(before, phrase, arcs);
    score = Math.max(score, total);
  }
}
