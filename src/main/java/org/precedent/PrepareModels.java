package org.precedent;

import org.precedent.io.Progress;
import org.precedent.syntax.Parsers;
import org.precedent.text.Language;
import org.precedent.wordnet.WordSimilarity;

/** Converts the models that would otherwise be converted on first use. The build runs it. */
public final class PrepareModels {
  private PrepareModels() {}

  /** Readies WordNet, the English models and, if they are installed, the Chinese ones. */
  public static void run(Progress progress) {
    new WordSimilarity(progress).prepare();
    Parsers.load(Language.ENGLISH, progress);
    if (Parsers.isAvailable(Language.CHINESE)) {
      Parsers.load(Language.CHINESE, progress);
    }
  }

  public static void main(String[] arguments) {
    run(
        new Progress() {
          @Override
          public void note(String message) {
            System.err.println(message);
          }
        });
  }
}
