package org.precedent.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into tokens. Any string is accepted, and every character but white space lies in
 * exactly one token's range. An accelerator lies in the range of its word, but is left out of the
 * token's word and surface. Safe for any number of threads.
 */
public final class Tokenizer {
  private final Segmenter segmenter;

  private Tokenizer(Segmenter segmenter) {
    this.segmenter = segmenter;
  }

  /** A tokenizer for a language. Dictionaries are loaded once, when a text first needs them. */
  public static Tokenizer of(Language language) {
    if (language.isEnglish()) {
      return new Tokenizer(new EnglishSegmenter());
    }
    // HanLP's dictionary holds Simplified Chinese only; ICU's has both scripts.
    boolean simplified = language.isChinese() && language.matches(Language.CHINESE);
    return new Tokenizer(simplified ? new ChineseSegmenter() : new IcuSegmenter(language));
  }

  public Sentence tokenize(String text) {
    return tokenize(text, Accelerator.find(text));
  }

  Sentence tokenize(String text, @Nullable Accelerator accelerator) {
    if (accelerator == null) {
      return new Sentence(text, TextScanner.scan(text, segmenter));
    }
    List<Token> tokens = TextScanner.scan(accelerator.removeFrom(text), segmenter);
    return new Sentence(text, tokens.stream().map(accelerator::restore).toList());
  }
}
