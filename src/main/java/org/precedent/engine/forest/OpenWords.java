package org.precedent.engine.forest;

import java.util.List;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.Pattern;
import org.precedent.corpus.Survey;
import org.precedent.corpus.TranslationCounter;
import org.precedent.corpus.Translations;

/** What became of each word where it was left out, or was translated only with its neighbours. */
final class OpenWords extends Survey<Pattern, Translations> {
  private static final int SAMPLE = 25;
  private static final int OPTIONS = 10;

  OpenWords(Corpus corpus) {
    super(corpus, "open words", Translations.class, Translations.NONE);
  }

  Translations of(int word) {
    return find(new Pattern(word), word, word, corpus.segmentsWith(word));
  }

  @Override
  protected Translations extend(Translations earlier, Pattern word, int segment) {
    List<Occurrence> sample = corpus.sample(word, SAMPLE, segment);
    TranslationCounter counter = new TranslationCounter(earlier, sample.size());
    for (Occurrence place : sample) {
      counter.add(Fragment.ofOpenWord(place.example(), place.tokens()[0]), Surroundings.DESCRIBER);
    }
    return counter.build(OPTIONS, sample.size());
  }

  @Override
  protected int weigh(Translations result) {
    return result.weight();
  }
}
