package org.precedent.text.render;

import org.precedent.text.Language;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;

/**
 * What happens where two pieces meet. Inside a piece, words stand as a translator wrote them. At a
 * seam no translator has seen them together, so three questions are put to the examples:
 *
 * <ol>
 *   <li>Can each word stand there at all? See {@link Leftovers}.
 *   <li>Which form does it take beside the other? See {@link Alternations}.
 *   <li>What stands between the two? See {@link Joints}.
 * </ol>
 *
 * <p>Each is asked of the very pair first, and then of ever more general descriptions of it, such
 * as "de, before a vowel". The answers come from the {@link Neighbours} of the team's translations,
 * and where those are silent from the background's.
 */
final class Seams {
  private final Language target;

  private final Leftovers leftovers;
  private final Alternations alternations;
  private final Joints joints;

  Seams(Language source, Language target, Habits habits) {
    this.target = target;
    joints = new Joints(target, habits);
    leftovers = new Leftovers(source, habits);
    alternations = new Alternations(target, habits);
  }

  static void learn(Neighbours neighbours, Language target, Habits background, Poll poll) {
    Leftovers.learn(neighbours, background, poll);
    if (!target.isUnspaced()) {
      Alternations.learn(neighbours, target, background, poll);
      Joints.learn(neighbours, target, poll);
    }
  }

  /** Settles which words a draft has, before they get their capitals and spaces. */
  void chooseWords(TargetText draft) {
    leftovers.apply(draft);
    alternations.apply(draft);
  }

  /** Joins words, once they have their capitals and spaces. */
  void joinWords(TargetText draft) {
    if (!target.isUnspaced()) {
      joints.apply(draft);
    }
  }
}
