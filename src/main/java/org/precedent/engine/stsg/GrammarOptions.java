package org.precedent.engine.stsg;

import java.util.Map;
import java.util.function.ToIntFunction;
import org.precedent.io.PrecedentException;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.GrammarRule;
import org.precedent.snapshot.WeightSet;

/**
 * How a grammar is extracted and matched.
 *
 * @param slots the most slots of a rule, which the paper calls c
 * @param height the most levels of either tree of a rule, its words included: h
 * @param generalized the most rules with slots from one pair of nodes: ω
 * @param strict whether a rule needs exactly its source tree, and a slot exactly its target label.
 *     If not, a rule needs only its words and slots, and features tell how well the labels agree.
 */
public record GrammarOptions(
    int slots, int height, int generalized, Spans source, Spans target, boolean strict) {
  private static final int CONTEXT_FREE_HEIGHT = 2;
  private static final int MAX_SLOTS = 10;
  private static final int MAX_GENERALIZED = 1000;

  public GrammarOptions {
    require("the number of slots", slots, 0, MAX_SLOTS);
    require("the height", height, CONTEXT_FREE_HEIGHT, GrammarRule.MAX_TOKENS);
    require("the number of generalised rules", generalized, 0, MAX_GENERALIZED);
  }

  private static void require(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new PrecedentException(what + " is " + value + "; give " + least + " to " + most);
    }
  }

  /** The options that translate best. */
  public static GrammarOptions defaults(Grammar grammar) {
    return new GrammarOptions(5, heightOf(grammar), 50, Spans.SEQUENCES, Spans.ANY, false);
  }

  /** The model of the paper. */
  public static GrammarOptions published(Grammar grammar) {
    return new GrammarOptions(5, heightOf(grammar), 50, Spans.NODES, Spans.NODES, true);
  }

  private static int heightOf(Grammar grammar) {
    return grammar == Grammar.SCFG ? CONTEXT_FREE_HEIGHT : 5;
  }

  /** The options that a grammar was saved with. */
  public static GrammarOptions of(WeightSet saved) {
    ToIntFunction<String> value = name -> saved.values().getOrDefault(name, 0.0).intValue();
    return new GrammarOptions(
        value.applyAsInt("slots"),
        value.applyAsInt("height"),
        value.applyAsInt("generalized"),
        Spans.values()[value.applyAsInt("source-spans")],
        Spans.values()[value.applyAsInt("target-spans")],
        value.applyAsInt("strict") == 1);
  }

  WeightSet toSave(long trainedAt) {
    return new WeightSet(
        Map.of(
            "slots", (double) slots,
            "height", (double) height,
            "generalized", (double) generalized,
            "source-spans", (double) source.ordinal(),
            "target-spans", (double) target.ordinal(),
            "strict", strict ? 1.0 : 0.0),
        trainedAt);
  }

  boolean isContextFree() {
    return height == CONTEXT_FREE_HEIGHT;
  }

  /** Fails if these are not options of the given grammar. */
  public void requireFitFor(Grammar grammar) {
    if (grammar == Grammar.SCFG && !isContextFree()) {
      throw new PrecedentException("the height of scfg is 2; use --engine stsg for another");
    }
  }
}
