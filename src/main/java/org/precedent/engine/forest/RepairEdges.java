package org.precedent.engine.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.Translations;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.TscMatcher;
import org.precedent.text.SentencePair;

/**
 * Adds repairs of close examples to a forest: the example's translation is kept, with a slot for
 * each stretch where its source differs from the input. A repair may be of any length.
 */
record RepairEdges(InputTree tree, PieceScorer scorer, Forest forest) {
  private static final int EXAMPLES = 5;
  private static final int MIN_KEPT = 3;
  private static final int MAX_JOINED = 6;

  void add(List<Neighbour> neighbours) {
    for (Neighbour neighbour : neighbours.subList(0, Math.min(EXAMPLES, neighbours.size()))) {
      if (neighbour.example().sourceLength() <= SentencePair.MAX_ALIGNED_TOKENS) {
        add(neighbour);
      }
    }
  }

  private void add(Neighbour neighbour) {
    StoredExample example = neighbour.example();
    Kept kept = commonWords(tree.input.words(), neighbour.words());
    if (kept.input.size() - 2 >= MIN_KEPT) {
      kept.widenDifferences(example);
    }
    if (kept.input.size() - 2 < MIN_KEPT) {
      return;
    }
    int[] tokens = Arrays.copyOfRange(kept.input.elements(), 1, kept.input.size() - 1);
    int[] stored = Arrays.copyOfRange(kept.stored.elements(), 1, kept.stored.size() - 1);
    int length = example.sourceLength();
    Evidence evidence = new Evidence(Translations.NONE, tokens, 0, ForestFeature.REPAIRS);
    evidence.addNear(
        neighbour,
        Fragment.cut(example, 0, length, Occurrence.gaps(stored, 0, length), TscMatcher.SLACK));
    List<Pieces> pieces = scorer.pieces(evidence);
    if (!pieces.isEmpty()) {
      int[] gaps = Occurrence.gaps(tokens, 0, tree.input.size());
      forest.add(pieces, 0, tree.input.size(), gaps);
      for (int gap = 0; gap < gaps.length; gap += 2) {
        // A difference need not be a span that any other piece covers.
        for (int to = gaps[gap] + 2; to <= Math.min(gaps[gap + 1], gaps[gap] + MAX_JOINED); to++) {
          forest.join(gaps[gap], to - 1, to);
        }
      }
    }
  }

  /** A longest common subsequence. */
  private static Kept commonWords(int[] input, int[] stored) {
    int[][] longest = new int[input.length + 1][stored.length + 1];
    for (int i = input.length - 1; i >= 0; i--) {
      for (int j = stored.length - 1; j >= 0; j--) {
        longest[i][j] =
            input[i] == stored[j]
                ? longest[i + 1][j + 1] + 1
                : Math.max(longest[i + 1][j], longest[i][j + 1]);
      }
    }
    Kept kept = new Kept(IntArrayList.of(-1), IntArrayList.of(-1));
    for (int i = 0, j = 0; i < input.length && j < stored.length; ) {
      if (input[i] == stored[j]) {
        kept.input.add(i++);
        kept.stored.add(j++);
      } else if (longest[i + 1][j] >= longest[i][j + 1]) {
        i++;
      } else {
        j++;
      }
    }
    kept.input.add(input.length);
    kept.stored.add(stored.length);
    return kept;
  }

  /** The tokens that the input and the example share, between a pair for either boundary. */
  private record Kept(IntArrayList input, IntArrayList stored) {
    /** Gives up shared words until every difference can be a slot. */
    void widenDifferences(StoredExample example) {
      for (int before = 0; before + 1 < input.size() && input.size() > 2; ) {
        if (isSound(before, before + 1, example)) {
          before++;
          continue;
        }
        boolean canGoRight = before + 2 < input.size();
        boolean goLeft = before > 0 && (!canGoRight || !isSound(before, before + 2, example));
        int given = goLeft ? before-- : before + 1;
        input.removeInt(given);
        stored.removeInt(given);
      }
    }

    /** Whether what lies between two kept words is nothing, or a closed span for some input. */
    private boolean isSound(int before, int after, StoredExample example) {
      boolean inInput = input.getInt(after) > input.getInt(before) + 1;
      int from = stored.getInt(before) + 1;
      int to = stored.getInt(after);
      return from == to ? !inInput : inInput && example.isClosed(from, to);
    }
  }
}
