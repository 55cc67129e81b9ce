package org.precedent.engine.forest;

import java.util.List;
import org.precedent.corpus.FragmentFinder;
import org.precedent.search.Hypergraph.Pruning;
import org.precedent.text.Language;

/**
 * How widely the engine searches. Each case is about the narrowest that costs no quality on
 * held-out sentences.
 *
 * @param trees how many of the nearest examples have their trees matched
 * @param symbols the most words and gaps of a fragment that has a gap
 * @param telling a fragment with gaps is used only if it reorders them in one of its commonest
 *     translations, and this is how many of those are looked at. With 0, every such fragment is
 *     used
 * @param ruleMargin how much less than its source's best a rule may score, and still be searched
 */
record Breadth(int beam, int trees, int symbols, int telling, float ruleMargin, Pruning pruning) {
  private static final Breadth NARROW = new Breadth(32, 8, 4, 2, 3, new Pruning(4.5f, 1.2f));

  /** Two sets of examples disagree more than one does, so the first scores say less. */
  private static final Breadth WITH_BACKGROUND = new Breadth(32, 8, 4, 4, 3, new Pruning(6, 1));

  /** Endings and particles depend on their neighbours, and words move further. */
  private static final Breadth INFLECTING = new Breadth(128, 20, 5, 0, 5, new Pruning(7, 0.8f));

  static Breadth of(Language target, boolean background) {
    boolean inflects = !List.of("zh", "yue", "en").contains(target.code());
    return inflects ? INFLECTING : background ? WITH_BACKGROUND : NARROW;
  }

  /** Without {@code phrases}, a fragment is one word. */
  FragmentFinder.Limits limits(boolean phrases) {
    return new FragmentFinder.Limits(
        /* words= */ phrases ? 10 : 1,
        /* gaps= */ phrases ? 2 : 0,
        symbols,
        /* span= */ 10,
        /* slack= */ 1,
        /* sample= */ 50,
        /* options= */ 10);
  }
}
