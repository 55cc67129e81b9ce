package org.precedent.engine.forest;

import java.util.List;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Lexicon;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.Translations;
import org.precedent.engine.tsc.InputTree;
import org.precedent.snapshot.MatchingTree;

/** Adds to a forest every TSC with words that the index has for a node of the input's tree. */
record HomologueEdges(
    Homologues homologues, PieceModel.Scoring scoring, List<Neighbour> neighbours) {
  /** A determiner may stand in for one without a link if it has none this often itself. */
  private static final double SPARE = 0.4;

  /** So many of the nearest examples that have a TSC vote on it. Corrections always do. */
  private static final int VOTERS = 5;

  void add(Lexicon lexicon) {
    InputTree tree = scoring.tree;
    int[] words = tree.input.words();
    List<List<MatchingTree>> byNode =
        MatchingTree.allOf(
            tree.nodes(),
            token -> words[token] < 0 ? null : tree.input.vocabulary().word(words[token]),
            token ->
                MatchingTree.maySpare(tree.tag(token))
                    && lexicon.forward(words[token], Lexicon.NOTHING) >= SPARE);
    for (List<MatchingTree> rooted : byNode) {
      for (MatchingTree piece : rooted) {
        if (piece.words() > 0) {
          add(Footprint.of(piece, tree));
        }
      }
    }
  }

  private void add(Footprint at) {
    Translations sample = homologues.of(at);
    if (sample.size() == 0) {
      return;
    }
    Evidence evidence =
        new Evidence(sample, at.tokens, Surroundings.of(scoring.tree, at.tokens), null);
    int voters = 0;
    for (Neighbour neighbour : neighbours) {
      if (voters < VOTERS || neighbour.example().correctedAt() > 0) {
        List<Fragment> fragments = at.cutAnywhere(neighbour);
        evidence.addNear(neighbour, fragments);
        voters += fragments.isEmpty() ? 0 : 1;
      }
    }
    scoring.forest.add(scoring.scorer.pieces(evidence), at.from(), at.to(), at.gaps());
  }
}
