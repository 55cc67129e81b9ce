package org.precedent.engine.phrase;

import java.util.IdentityHashMap;
import org.precedent.search.Choices;
import org.precedent.search.Node;
import org.precedent.search.Rule;
import org.precedent.search.Weights;

/**
 * Turns the states that lead to a complete translation into hypergraph nodes. Each arc becomes an
 * edge that glues a phrase onto the state before it. A state's node spans as many tokens as it
 * covers, counted from the first.
 */
final class Lattice {
  private final int size;
  private final Weights weights;
  private final Transitions transitions;
  private final Choices start;
  private final Choices extend;
  private final IdentityHashMap<State, Node> states = new IdentityHashMap<>();
  private final IdentityHashMap<Phrase, Node> phrases = new IdentityHashMap<>();

  Lattice(int size, Weights weights, Transitions transitions) {
    this.size = size;
    this.weights = weights;
    this.transitions = transitions;
    start = new Choices(Rule.glue(1, new float[0]), weights);
    extend = new Choices(Rule.glue(2, new float[0]), weights);
  }

  /** The node of the state that covers the whole input. */
  Node goal(State complete) {
    return node(complete, size);
  }

  private Node node(State state, int covered) {
    Node node = states.get(state);
    if (node != null) {
      return node;
    }
    node = Node.initial("", 0, covered);
    states.put(state, node);
    for (State.Arc arc = state.arcs; arc != null; arc = arc.next()) {
      Phrase phrase = arc.phrase();
      float[] features = transitions.features(arc.before().last, phrase, covered == size);
      Node last = phrases.computeIfAbsent(phrase, this::leaf);
      int before = covered - (phrase.to() - phrase.from());
      if (before == 0) {
        node.add(start, features, last);
      } else {
        node.add(extend, features, node(arc.before(), before), last);
      }
    }
    return node;
  }

  private Node leaf(Phrase phrase) {
    Node node = Node.of("", phrase.from(), phrase.to());
    node.add(new Choices(phrase.rule(), weights));
    return node;
  }
}
