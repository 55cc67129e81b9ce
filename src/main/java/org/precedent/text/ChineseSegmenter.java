package org.precedent.text;

import com.hankcs.hanlp.HanLP;
import com.hankcs.hanlp.seg.Segment;
import com.hankcs.hanlp.seg.common.Term;
import java.util.function.IntConsumer;

/** Finds Chinese words with HanLP. Latin words among them are cut as in English. */
final class ChineseSegmenter implements Segmenter {
  private final Segmenter latin = new EnglishSegmenter();

  /** Loads the dictionary when the first Han text arrives. */
  private static final class Dictionary {
    // Guessing at names glues a name to its neighbours, differently from sentence to sentence.
    static final Segment WORDS = HanLP.newSegment().enableAllNamedEntityRecognize(false);
  }

  @Override
  public void cut(String run, IntConsumer ends) {
    if (!Characters.isUnspaced(run.codePointAt(0))) {
      latin.cut(run, ends);
      return;
    }
    int end = 0;
    for (Term term : Dictionary.WORDS.seg(run)) {
      end += term.word.length();
      ends.accept(end);
    }
  }
}
