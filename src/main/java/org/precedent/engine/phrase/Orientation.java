package org.precedent.engine.phrase;

import org.precedent.corpus.Fragment;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.Translations;

/** Where a phrase's source stands to that of the phrase just before it in the target. */
enum Orientation {
  /** Right after it. */
  MONOTONE(PhraseFeature.PREVIOUS_MONOTONE, PhraseFeature.NEXT_MONOTONE),
  /** Right before it. */
  SWAP(PhraseFeature.PREVIOUS_SWAP, PhraseFeature.NEXT_SWAP),
  /** Anywhere else. */
  DISCONTINUOUS(PhraseFeature.PREVIOUS_DISCONTINUOUS, PhraseFeature.NEXT_DISCONTINUOUS);

  static final int COUNT = values().length;

  /** The feature for the later phrase's view of the pair. */
  final PhraseFeature previous;

  /** The feature for the earlier phrase's view. */
  final PhraseFeature next;

  Orientation(PhraseFeature previous, PhraseFeature next) {
    this.previous = previous;
    this.next = next;
  }

  static Orientation between(Phrase earlier, Phrase later) {
    if (later.from() == earlier.to()) {
      return MONOTONE;
    }
    return later.to() == earlier.from() ? SWAP : DISCONTINUOUS;
  }

  /** The ordinals of a fragment's orientations in its example: to what precedes, and follows. */
  static long describe(Fragment fragment) {
    int end = fragment.targetFrom() + fragment.target().length;
    return Translations.context(
        toward(fragment, fragment.targetFrom() - 1, -1).ordinal(),
        toward(fragment, end, 1).ordinal(),
        0,
        0);
  }

  /**
   * Judges by the first linked target word from {@code start} on, going by {@code step}. Unlinked
   * words of both sides are passed over, since some phrase would have taken them along.
   */
  private static Orientation toward(Fragment fragment, int start, int step) {
    StoredExample example = fragment.example();
    int target = start;
    while (target >= 0 && target < example.targetLength() && example.firstSourceOf(target) < 0) {
      target += step;
    }
    int left = linkedSource(example, fragment.from() - 1, -1);
    int right = linkedSource(example, fragment.to(), 1);
    if (target < 0 || target == example.targetLength()) {
      boolean atSameEnd = step < 0 ? left < 0 : right == example.sourceLength();
      return atSameEnd ? MONOTONE : DISCONTINUOUS;
    }
    boolean onLeft = example.lastSourceOf(target) == left;
    boolean onRight = example.firstSourceOf(target) == right;
    if (!onLeft && !onRight) {
      return DISCONTINUOUS;
    }
    return onLeft == (step < 0) ? MONOTONE : SWAP;
  }

  /** The first linked source token from {@code start} on, or the place just outside the source. */
  private static int linkedSource(StoredExample example, int start, int step) {
    int token = start;
    while (token >= 0 && token < example.sourceLength() && example.firstTargetOf(token) < 0) {
      token += step;
    }
    return token;
  }
}
