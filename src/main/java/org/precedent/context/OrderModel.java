package org.precedent.context;

import static org.precedent.context.Tagged.join;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.syntax.Tree;
import org.precedent.text.Alignment;

/**
 * Predicts whether two source words change places in the translation, by logistic regression on
 * hashed features of the words, their neighbours, the words between them and the lowest tree node
 * above both. The log odds of the pairs that a translation swaps add up to a score for its word
 * order (Tromble and Eisner 2009).
 */
public final class OrderModel {
  /** Words further apart count only if they head two children of one node. */
  private static final int WINDOW = 8;

  private static final int FEATURES = 34;
  private static final int MAX_WEIGHTS = 1 << 22;

  /** A token brings some dozens of new features, which would collide in a smaller table. */
  private static final int WEIGHTS_PER_TOKEN = 32;

  private static final float RATE = 0.05f;

  private final FloatBuffer weights;

  /** Hears a pair of tokens; {@code heads} tells whether they head sister nodes. */
  private interface PairVisitor {
    void visit(int first, int second, boolean heads, int[] features);
  }

  OrderModel(ModelReader reader, @Nullable OrderModel base) {
    weights = base == null ? reader.floats() : WeightChanges.read(reader, base.weights);
  }

  /** One pass of AdaGrad over the examples, in the order given. */
  static void train(List<Example> examples, @Nullable OrderModel base, ModelWriter writer) {
    long tokens = examples.stream().mapToLong(example -> example.source().size()).sum();
    int needed =
        (int) HashCommon.nextPowerOfTwo(Math.min(MAX_WEIGHTS, WEIGHTS_PER_TOKEN * tokens + 2));
    int size = Math.max(needed, base == null ? 0 : base.weights.limit());
    AdaGrad learner = new AdaGrad(size, RATE);
    if (base != null) {
      learner.startFrom(base.weights);
    }
    for (Example example : examples) {
      int[] positions = targetPositions(example);
      forEachPair(
          new Tagged(example.source(), example.tree()),
          size - 1,
          (first, second, heads, features) -> {
            if (positions[first] >= 0 && positions[second] >= 0) {
              float logOdds = 0;
              for (int feature : features) {
                logOdds += learner.weight(feature);
              }
              float swapped = positions[second] < positions[first] ? 1 : 0;
              float error = swapped - (float) (1 / (1 + Math.exp(-logOdds)));
              for (int feature : features) {
                learner.step(feature, error);
              }
            }
          });
    }
    if (base == null) {
      writer.floats(learner.weights());
    } else {
      WeightChanges.write(learner.weights(), base.weights, writer);
    }
  }

  /** The first target token linked to each source token, or -1. */
  static int[] targetPositions(Example example) {
    int[] positions = new int[example.source().size()];
    Arrays.fill(positions, -1);
    Alignment alignment = example.alignment();
    for (int link = alignment.size() - 1; link >= 0; link--) {
      positions[alignment.source(link)] = alignment.target(link);
    }
    return positions;
  }

  /** The log odds of every swap in a sentence. */
  public Swaps swaps(Tagged sentence) {
    float[][] ofHeads = new float[sentence.size() + 1][sentence.size() + 1];
    float[][] ofOthers = new float[sentence.size() + 1][sentence.size() + 1];
    forEachPair(
        sentence,
        weights.limit() - 1,
        (first, second, heads, features) -> {
          float logOdds = 0;
          for (int feature : features) {
            logOdds += weights.get(feature);
          }
          (heads ? ofHeads : ofOthers)[first + 1][second + 1] = logOdds;
        });
    return new Swaps(ofHeads, ofOthers);
  }

  /** Every pair has one lowest node above it, and lies in two different children of that node. */
  private static void forEachPair(Tagged sentence, int mask, PairVisitor visitor) {
    for (Tree node : sentence.tree.postOrder()) {
      List<Tree> children = node.children();
      for (int a = 0; a < children.size(); a++) {
        for (int b = a + 1; b < Math.min(children.size(), a + WINDOW); b++) {
          Tree left = children.get(a);
          Tree right = children.get(b);
          for (int first = left.start(); first < left.end(); first++) {
            for (int second = right.start(); second < right.end(); second++) {
              boolean heads = first == left.head() && second == right.head();
              if (heads || second - first <= WINDOW) {
                int[] features = features(sentence, node, left, right, first, second);
                for (int index = 0; index < FEATURES; index++) {
                  features[index] = HashCommon.murmurHash3(join(index, features[index])) & mask;
                }
                visitor.visit(first, second, heads, features);
              }
            }
          }
        }
      }
    }
  }

  private static int[] features(Tagged s, Tree node, Tree left, Tree right, int i, int j) {
    int labels = join(node.label().hashCode(), left.label().hashCode(), right.label().hashCode());
    int roles = (i == left.head() ? 1 : 0) + (j == right.head() ? 2 : 0);
    int leftHead = s.word(left.head());
    int rightHead = s.word(right.head());
    int opening = s.word(right.start());
    int tags = join(s.tag(i), s.tag(j));
    int distance = Math.min(j - i, 5);
    int afterNext = j - i > 1 ? s.word(i + 1) : 0;
    int beforeLast = j - i > 1 ? s.word(j - 1) : 0;
    int between = s.classesBetween(i, j);
    int firstLink = s.firstLinkBetween(i, j);
    int lastLink = s.lastLinkBetween(i, j);
    return new int[] {
      distance,
      join(tags, distance),
      join(s.word(i), s.word(j)),
      join(s.word(i), s.tag(j)),
      join(s.tag(i), s.word(j)),
      join(s.word(i), distance),
      join(s.word(j), distance),
      join(tags, afterNext),
      join(tags, beforeLast),
      join(tags, s.tag(i - 1)),
      join(tags, s.tag(j + 1)),
      join(s.word(i), afterNext),
      join(s.word(j), beforeLast),
      join(s.word(i), s.word(i - 1)),
      join(s.word(j), s.word(j + 1)),
      join(labels, roles),
      join(labels, tags),
      join(labels, opening, roles),
      join(labels, leftHead),
      join(labels, rightHead),
      join(leftHead, opening),
      join(opening, s.word(right.start() + 1), left.label().hashCode()),
      join(opening, s.word(right.end() - 1)),
      join(labels, s.word(node.head()), s.tag(i)),
      join(opening, s.word(i)),
      join(labels, Math.min(right.end() - right.start(), 6), s.tag(right.end())),
      join(between, s.wordClass(i), s.wordClass(j)),
      join(between, labels),
      join(firstLink, lastLink),
      join(firstLink, tags),
      join(lastLink, tags),
      join(firstLink, s.word(i)),
      join(between, opening, s.wordClass(i)),
      join(between, s.classesBetween(-1, i), s.wordClass(i))
    };
  }
}
