package org.precedent.engine.phrase;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.precedent.lm.LanguageModel;
import org.precedent.search.NgramScorer;

/**
 * Left-to-right beam search with one stack for each number of covered tokens (Koehn 2004). A stack
 * is filled by cube pruning (Huang and Chiang 2007): the states of one coverage and the phrases of
 * one span form a sorted grid, and the best cells of all grids are taken until the beam is full.
 * Cells of different coverage compete by their score plus an estimate for what they have left.
 */
final class StackSearch {
  private final PhraseOptions options;
  private final Transitions transitions;
  private final NgramScorer scorer;
  private final int beam;
  private final float[][] futureScores;
  private final List<List<Group>> stacks = new ArrayList<>();

  /** The states of one coverage, the best first. */
  private record Group(Coverage coverage, State[] states) {}

  /** {@code future} estimates the score of completing {@code after}. */
  private record Grid(State[] states, List<Phrase> phrases, Coverage after, float future) {}

  /** A state extended by a phrase, fully scored. */
  private record Cell(Grid grid, int state, int phrase, int context, float score, float promise)
      implements Comparable<Cell> {
    @Override
    public int compareTo(Cell other) {
      return Float.compare(other.promise, promise);
    }
  }

  /**
   * Every token must have a phrase of its own. {@code beam} is the most cells that a stack takes.
   */
  StackSearch(PhraseOptions options, Transitions transitions, NgramScorer scorer, int beam) {
    this.options = options;
    this.transitions = transitions;
    this.scorer = scorer;
    this.beam = beam;
    futureScores = options.futureScores();
  }

  /** The one state in which all complete translations end. */
  State search() {
    State[] empty = {new State(Phrase.boundary(0), scorer.begin(), 0)};
    stacks.add(List.of(new Group(Coverage.EMPTY, empty)));
    while (stacks.size() <= options.size()) {
      stacks.add(fill(corners(stacks.size())));
    }
    return stacks.get(options.size()).get(0).states[0];
  }

  /** The first cell of every grid that leads to {@code covered} tokens. */
  private PriorityQueue<Cell> corners(int covered) {
    PriorityQueue<Cell> frontier = new PriorityQueue<>();
    for (int length = 1; length <= Math.min(covered, options.longest()); length++) {
      for (Group group : stacks.get(covered - length)) {
        Coverage coverage = group.coverage;
        int last = Math.min(coverage.gap() + Coverage.DISTORTION_LIMIT, options.size() - length);
        for (int from = coverage.gap(); from <= last; from++) {
          List<Phrase> phrases = options.of(from, from + length);
          if (!phrases.isEmpty() && coverage.allows(from, from + length)) {
            Coverage after = coverage.with(from, from + length);
            frontier.add(cell(new Grid(group.states, phrases, after, future(after)), 0, 0));
          }
        }
      }
    }
    return frontier;
  }

  /** It counts the jump back to the first gap at once, or skipping hard words would look cheap. */
  private float future(Coverage coverage) {
    return isComplete(coverage)
        ? 0
        : coverage.remaining(futureScores) + transitions.jump(coverage.end() - coverage.gap());
  }

  private boolean isComplete(Coverage coverage) {
    return coverage.gap() == options.size();
  }

  private Cell cell(Grid grid, int stateRank, int phraseRank) {
    State state = grid.states[stateRank];
    Phrase phrase = grid.phrases.get(phraseRank);
    boolean complete = isComplete(grid.after);
    float score = state.score + phrase.score() + transitions.score(state.last, phrase, complete);
    int context = state.context;
    for (int word : phrase.rule().target()) {
      long step = scorer.step(context, word);
      score += LanguageModel.score(step);
      context = LanguageModel.state(step);
    }
    score += complete ? scorer.end(context) : 0;
    return new Cell(grid, stateRank, phraseRank, context, score, score + grid.future);
  }

  private List<Group> fill(PriorityQueue<Cell> frontier) {
    Map<Coverage, Long2ObjectLinkedOpenHashMap<State>> stack = new LinkedHashMap<>();
    for (int taken = 0; taken < beam && !frontier.isEmpty(); taken++) {
      Cell cell = frontier.remove();
      take(cell, stack);
      // Only the first column moves on to the next state, so each cell is reached once.
      if (cell.phrase == 0 && cell.state + 1 < cell.grid.states.length) {
        frontier.add(cell(cell.grid, cell.state + 1, 0));
      }
      if (cell.phrase + 1 < cell.grid.phrases.size()) {
        frontier.add(cell(cell.grid, cell.state, cell.phrase + 1));
      }
    }
    List<Group> groups = new ArrayList<>(stack.size());
    stack.forEach(
        (coverage, states) -> {
          State[] sorted = states.values().toArray(new State[0]);
          Arrays.sort(sorted, (a, b) -> Float.compare(b.score, a.score));
          groups.add(new Group(coverage, sorted));
        });
    return groups;
  }

  private void take(Cell cell, Map<Coverage, Long2ObjectLinkedOpenHashMap<State>> stack) {
    Phrase phrase = cell.grid.phrases.get(cell.phrase);
    Coverage coverage = cell.grid.after;
    long key = (long) cell.context << 32 | transitions.signature(phrase);
    if (isComplete(coverage)) {
      // Nothing follows, so all complete translations recombine.
      coverage = new Coverage(options.size(), 0, options.size());
      key = 0;
    }
    Long2ObjectLinkedOpenHashMap<State> states =
        stack.computeIfAbsent(coverage, unused -> new Long2ObjectLinkedOpenHashMap<>());
    State state = states.get(key);
    if (state == null) {
      state = new State(phrase, cell.context, cell.score);
      states.put(key, state);
    }
    state.add(cell.grid.states[cell.state], phrase, cell.score);
  }
}
