package org.precedent.syntax.corenlp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parser's best legal move, for one thread. Bounds nearly always settle it. Where two
 * moves come close, every weight is added in CoreNLP's order, so that the sums round as they do
 * there.
 */
final class MoveChooser {
  /** A lead that no order of adding the weights can undo. */
  private static final float CLEAR_LEAD = 0.01f;

  private final Transition[] moves;
  private final DenseRows dense;
  private final SparseRows sparse;

  // The state at hand: its dense rows, the sizes of its sparse ones, and the sum of the latter.
  private final int[] denseRows = new int[ParserFeatures.CAPACITY];
  private final int[] sizes = new int[ParserFeatures.CAPACITY];
  private final float[] sums;
  private int denseCount;

  MoveChooser(Transition[] moves, DenseRows dense, SparseRows sparse) {
    this.moves = moves;
    this.dense = dense;
    this.sparse = sparse;
    sums = new float[moves.length];
  }

  /** Null if no move is legal. {@code rows} has what the index gives for each feature. */
  @Nullable Transition best(ParserState state, long[] rows, int count) {
    read(rows, count);
    float[] bounds = dense.narrowSum(denseRows, denseCount);
    int best = -1;
    float bestScore = Float.NEGATIVE_INFINITY;
    boolean close = false;
    for (int rank = 0; rank < moves.length; rank++) {
      int move = dense.commonest(rank);
      float bound = sums[move] + bounds[dense.column(rank)];
      if (bound > bestScore - CLEAR_LEAD && moves[move].isLegal(state)) {
        float score = dense.hasOwnColumn(rank) ? bound : rareScore(move);
        close = score < bestScore + CLEAR_LEAD && (close || score > bestScore - CLEAR_LEAD);
        best = score > bestScore ? move : best;
        bestScore = score > bestScore ? score : bestScore;
      }
    }
    return close ? inOrder(state, rows, count) : best < 0 ? null : moves[best];
  }

  private void read(long[] rows, int count) {
    // Reading all sizes first starts every row's cache miss before any is waited for.
    denseCount = 0;
    for (int feature = 0; feature < count; feature++) {
      int row = (int) rows[feature];
      sizes[feature] = row < dense.size() ? 0 : sparse.size(row);
      if (row != FeatureIndex.ABSENT && row < dense.size()) {
        denseRows[denseCount++] = row;
      }
    }
    Arrays.fill(sums, 0);
    for (int feature = 0; feature < count; feature++) {
      if (sizes[feature] > 0) {
        sparse.add((int) rows[feature], sizes[feature], sums);
      }
    }
  }

  private float rareScore(int move) {
    float score = sums[move];
    for (int index = 0; index < denseCount; index++) {
      score += dense.weight(denseRows[index], move);
    }
    return score;
  }

  /** Of equal scores the last wins, as in CoreNLP. */
  private @Nullable Transition inOrder(ParserState state, long[] rows, int count) {
    Arrays.fill(sums, 0);
    for (int feature = 0; feature < count; feature++) {
      int row = (int) rows[feature];
      sparse.add(row, sizes[feature], sums);
      for (int move = 0; row >= 0 && row < dense.size() && move < sums.length; move++) {
        sums[move] += dense.weight(row, move);
      }
    }
    int best = -1;
    for (int move = 0; move < moves.length; move++) {
      best = (best < 0 || sums[move] >= sums[best]) && moves[move].isLegal(state) ? move : best;
    }
    return best < 0 ? null : moves[best];
  }
}
