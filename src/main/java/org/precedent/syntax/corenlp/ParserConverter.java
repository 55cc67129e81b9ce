package org.precedent.syntax.corenlp;

import edu.stanford.nlp.parser.shiftreduce.BinaryTransition;
import edu.stanford.nlp.parser.shiftreduce.CompoundUnaryTransition;
import edu.stanford.nlp.parser.shiftreduce.FinalizeTransition;
import edu.stanford.nlp.parser.shiftreduce.IdleTransition;
import edu.stanford.nlp.parser.shiftreduce.ShiftReduceParser;
import edu.stanford.nlp.parser.shiftreduce.ShiftTransition;
import edu.stanford.nlp.parser.shiftreduce.Weight;
import edu.stanford.nlp.parser.shiftreduce.WeightMap;
import edu.stanford.nlp.util.Index;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.precedent.io.ModelWriter;

/** Writes a CoreNLP shift-reduce parser's moves and weights as a {@link ShiftReduceModel}. */
final class ParserConverter {
  /** How many of the features with most weights get dense rows. */
  private static final int DENSE_ROWS = 2048;

  private ParserConverter() {}

  static void convert(ShiftReduceParser source, ModelWriter writer) {
    Internals model = new Internals(source).field("model");
    Index<Object> transitions = model.field("transitionIndex").value();
    if (!model.field("featureFactory").className().equals("BasicFeatureFactory")
        || transitions.size() >= 1 << Byte.SIZE) {
      throw Internals.unsupported("it has other features, or too many transitions");
    }
    WeightMap weights = model.field("featureWeights").value();
    int weightCount = weights.entrySet().stream().mapToInt(entry -> entry.getValue().size()).sum();
    ByteBuffer rows =
        ByteBuffer.allocate(DENSE_ROWS + weights.size() + weightCount * SparseRows.WEIGHT_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .position(DENSE_ROWS);
    FeatureIndex.Builder index = new FeatureIndex.Builder(weights.size());
    // Features with many weights are the frequent ones. Putting them first keeps their rows
    // together in memory, and gives each the first slot that is probed for it.
    List<Map.Entry<String, Weight>> features = new ArrayList<>(weights.entrySet());
    features.sort((one, other) -> other.getValue().size() - one.getValue().size());
    float[] scores = new float[transitions.size()];
    float[] dense = new float[DENSE_ROWS * scores.length];
    for (int row = 0; row < DENSE_ROWS; row++) {
      index.put(ParserFeatures.name(features.get(row).getKey()), row);
      features.get(row).getValue().score(scores);
      System.arraycopy(scores, 0, dense, row * scores.length, scores.length);
      Arrays.fill(scores, 0);
    }
    for (Map.Entry<String, Weight> feature : features.subList(DENSE_ROWS, features.size())) {
      index.put(ParserFeatures.name(feature.getKey()), rows.position());
      feature.getValue().score(scores);
      moveToRow(scores, rows);
    }
    writer
        .strings(transitions.objectsList().stream().map(ParserConverter::spelling).toList())
        .longs(index.slots())
        .floats(dense)
        .bytes(rows.array());
  }

  /** Appends the scores that are not zero as one row, and leaves them all zero. */
  private static void moveToRow(float[] scores, ByteBuffer rows) {
    int start = rows.position();
    rows.put((byte) 0);
    for (int transition = 0; transition < scores.length; transition++) {
      if (scores[transition] != 0) {
        rows.put((byte) transition).putFloat(scores[transition]);
        scores[transition] = 0;
      }
    }
    rows.put(start, (byte) ((rows.position() - start) / SparseRows.WEIGHT_BYTES));
  }

  /** The text that {@link Transition#parse} reads. */
  private static String spelling(Object transition) {
    if (transition instanceof ShiftTransition) {
      return "shift";
    }
    if (transition instanceof FinalizeTransition || transition instanceof IdleTransition) {
      return "stop";
    }
    if (transition instanceof BinaryTransition binary && !binary.isRoot) {
      return (binary.side == BinaryTransition.Side.LEFT ? "left " : "right ") + binary.label;
    }
    if (transition instanceof CompoundUnaryTransition unary
        && unary.isRoot == unary.labels[0].equals(Transition.ROOT)) {
      List<String> labels = new ArrayList<>(Arrays.asList(unary.labels));
      Collections.reverse(labels);
      return "unary " + String.join(" ", labels);
    }
    throw Internals.unsupported(transition.toString());
  }
}
