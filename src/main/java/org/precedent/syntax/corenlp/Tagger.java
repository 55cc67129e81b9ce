package org.precedent.syntax.corenlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Finds the most probable tags by Viterbi search over pairs of neighbouring tags. */
final class Tagger {
  /** How the models spell a word or tag outside the sentence. */
  static final String OUTSIDE = "NA";

  /** The word that the models expect after every sentence. */
  private static final String END = ".$.";

  /**
   * How much commoner it is for a message to begin with a command than for a newspaper's sentence.
   */
  private static final double COMMANDS = 25;

  private static final Set<String> NO_COMMANDS = Set.of("do", "have", "please");
  private static final Set<String> AFTER_NOUNS =
      Set.of("of", "is", "are", "was", "has", "will", "can", "ca", "must", "not");

  private final TaggerModel model;

  /**
   * The best paths up to one word. A state is a candidate of the word before and one of this word,
   * numbered {@code before * candidates.length + own}.
   *
   * @param previous each state's best state in the column before
   */
  private record Column(int[] before, int[] candidates, double[] probability, int[] previous) {}

  /** The number of the tag of an imperative, or -1 if the first word is tagged as any other is. */
  private final int imperative;

  /** With {@code expectsCommands}, the first word is more readily a verb than the model has it. */
  Tagger(TaggerModel model, boolean expectsCommands) {
    this.model = model;
    imperative = expectsCommands ? model.tags().indexOf("VB") : -1;
  }

  /** One tag for each word. The words must be spelt as in the model. */
  List<String> tag(List<String> sentence) {
    List<String> words = new ArrayList<>(sentence);
    words.add(END);
    int[] outside = {model.tags().size()};
    Column[] columns = new Column[words.size()];
    Column last = new Column(outside, outside, new double[] {1}, new int[1]);
    for (int position = 0; position < columns.length; position++) {
      last = advance(last, words, position);
      columns[position] = last;
    }
    String[] tags = new String[columns.length];
    int state = best(last.probability);
    for (int position = columns.length - 1; position >= 0; position--) {
      int[] candidates = columns[position].candidates;
      tags[position] = model.tags().get(candidates[state % candidates.length]);
      state = columns[position].previous[state];
    }
    return List.of(tags).subList(0, sentence.size());
  }

  private Column advance(Column last, List<String> words, int position) {
    String word = words.get(position);
    int entry = model.entry(word);
    int[] candidates = model.candidates(entry);
    double[] wordFactors = new double[model.tags().size()];
    model.wordFactors(entry, offset -> wordAt(words, position + offset), wordFactors);
    if (position == 0 && imperative >= 0 && model.isKnown(entry) && mayCommand(words)) {
      wordFactors[imperative] *= COMMANDS;
    }
    double[] probability = new double[last.candidates.length * candidates.length];
    int[] previous = new int[probability.length];
    double[] scores = new double[wordFactors.length];
    // Scaling the best path so far to 1 keeps long products from underflowing.
    double scale = last.probability[best(last.probability)];
    for (int before = 0; before < last.candidates.length; before++) {
      double[] factors = Arrays.copyOf(wordFactors, wordFactors.length);
      model.multiplyWordAfterTag(word, last.candidates[before], factors);
      for (int earlier = 0; earlier < last.before.length; earlier++) {
        int from = earlier * last.candidates.length + before;
        double sum =
            model.scoreAfter(last.before[earlier], last.candidates[before], factors, scores);
        double path = last.probability[from] / scale / sum;
        for (int own = 0; own < candidates.length; own++) {
          int state = before * candidates.length + own;
          if (path * scores[candidates[own]] > probability[state]) {
            probability[state] = path * scores[candidates[own]];
            previous[state] = from;
          }
        }
      }
    }
    return new Column(last.candidates, candidates, probability, previous);
  }

  /** Questions and "please" begin like commands, and "Start of the year" with a noun. */
  private static boolean mayCommand(List<String> words) {
    return !NO_COMMANDS.contains(words.get(0)) && !AFTER_NOUNS.contains(words.get(1));
  }

  private static String wordAt(List<String> words, int position) {
    return position < 0 || position >= words.size() ? OUTSIDE : words.get(position);
  }

  private static int best(double[] probability) {
    int best = 0;
    for (int state = 1; state < probability.length; state++) {
      best = probability[state] > probability[best] ? state : best;
    }
    return best;
  }
}
