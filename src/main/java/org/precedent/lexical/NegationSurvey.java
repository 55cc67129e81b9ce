package org.precedent.lexical;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Lexicon;
import org.precedent.corpus.Survey;
import org.precedent.corpus.Vocabulary;
import org.precedent.text.Negations;

/** Counts how often the examples link a target word to a negation. */
final class NegationSurvey extends Survey<Integer, Integer> {
  private static final int BYTES = 48;

  private final IntArrayList negations = new IntArrayList();

  NegationSurvey(Corpus corpus) {
    super(corpus, "negation links", Integer.class, 0);
    for (String negation : Negations.WORDS) {
      negations.add(corpus.vocabulary().id(negation));
    }
    negations.removeIf(id -> id < 0);
  }

  /** The share of a word's links that lead to negations. */
  double share(int word) {
    // The lexicon counts removed examples too, so no removal bears on this.
    int links = find(word, word, Vocabulary.UNKNOWN, corpus.segmentsWithTarget(word));
    return links == 0 ? 0 : (double) links / corpus.lexicon().targetTotal(word);
  }

  @Override
  protected Integer extend(Integer earlier, Integer word, int segment) {
    Lexicon lexicon = corpus.lexicon(segment, segment + 1);
    int links = earlier;
    for (int index = 0; index < negations.size(); index++) {
      links += lexicon.count(negations.getInt(index), word);
    }
    return links;
  }

  @Override
  protected int weigh(Integer result) {
    return BYTES;
  }
}
