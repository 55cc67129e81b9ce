package org.precedent.syntax.corenlp;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.io.ModelReader;
import org.precedent.io.StringTable;
import org.precedent.syntax.corenlp.Transition.Label;

/**
 * A perceptron that parses by always making its best legal move, memory-mapped as {@link
 * ParserConverter} wrote it. It is safe for concurrent use.
 */
final class ShiftReduceModel {
  static final String FORMAT = "parser/2";

  private final Transition[] transitions;

  /** From a feature to the number of its dense row or, past those, the offset of its sparse one. */
  private final FeatureIndex index;

  private final DenseRows dense;
  private final SparseRows sparse;

  ShiftReduceModel(ModelReader file) {
    StringTable texts = file.strings();
    transitions = new Transition[texts.size()];
    Arrays.setAll(transitions, number -> Transition.parse(texts.get(number)));
    index = new FeatureIndex(file.longs());
    dense = new DenseRows(file.floats(), transitions.length);
    sparse = new SparseRows(file.bytes());
  }

  /** The binary tree under ROOT, or null if the parser is left without a move. */
  @Nullable ParseNode parse(List<String> words, List<String> tags) {
    ParserState state = new ParserState(words, tags);
    ParserFeatures features = new ParserFeatures();
    long[] offsets = new long[ParserFeatures.CAPACITY];
    MoveChooser chooser = new MoveChooser(transitions, dense, sparse);
    if (!state.isQueueEmpty()) {
      state.shift(); // No other move is legal yet.
    }
    while (!state.isCovered() || !state.top(0).label.equals(Transition.ROOT)) {
      int count = features.extract(state);
      index.getAll(features.hashes(), count, offsets);
      Transition best = chooser.best(state, offsets, count);
      Transition move = best != null ? best : forcedMove(state);
      if (move == null) {
        return null;
      }
      move.apply(state);
    }
    return state.top(0);
  }

  /** Where training never saw the move that is needed, finishes a partial node or the parse. */
  private static @Nullable Transition forcedMove(ParserState state) {
    ParseNode top = state.top(0);
    boolean partialBelow = state.size() > 1 && state.top(1).isPartial();
    if (top.isPartial()) {
      return state.size() == 1 || partialBelow
          ? new Transition.Unary(List.of(Label.completing(top)))
          : new Transition.Binary(Label.completing(top), false);
    }
    if (state.size() == 1) {
      return new Transition.Unary(List.of(Label.of(Transition.ROOT)));
    }
    return partialBelow ? new Transition.Binary(Label.completing(state.top(1)), true) : null;
  }
}
