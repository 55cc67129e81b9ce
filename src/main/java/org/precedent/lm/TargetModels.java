package org.precedent.lm;

import java.lang.Character.UnicodeScript;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.text.Language;
import org.precedent.text.Sentence;

/**
 * The language models of a store's targets.
 *
 * @param words a model of words
 * @param characters a model of {@link #characters}, which does not depend on where a segmenter cut
 *     the words. In a language that is written with spaces it is the word model itself.
 * @param endings null in English and in languages that are written in characters
 */
public record TargetModels(
    LanguageModel words, LanguageModel characters, @Nullable EndingModel endings) {
  private static final String FORMAT = "language-models/1";
  private static final char FIRST_IDEOGRAPH = 0x2E80;
  private static final int WORD_ORDER = 5;
  private static final int CHARACTER_ORDER = 6;
  private static final List<String> WRITTEN_IN_CHARACTERS = List.of("zh", "ja", "yue");

  public static void train(Path file, long revision, Language language, List<Sentence> targets) {
    boolean hasCharacters = WRITTEN_IN_CHARACTERS.contains(language.code());
    ModelWriter.write(
        file,
        FORMAT,
        revision,
        writer -> {
          boolean hasEndings = !hasCharacters && !language.isEnglish();
          writer.ints(hasCharacters ? 1 : 0, hasEndings ? 1 : 0);
          estimate(WORD_ORDER, targets.stream().map(Sentence::words), writer);
          if (hasCharacters) {
            estimate(CHARACTER_ORDER, targets.stream().map(TargetModels::characters), writer);
          }
          if (hasEndings) {
            EndingModel.train(targets, writer);
          }
        });
  }

  private static void estimate(int order, Stream<List<String>> sentences, ModelWriter writer) {
    KneserNey model = new KneserNey(order);
    sentences.forEach(model::add);
    model.write(writer);
  }

  public static TargetModels open(Path file) {
    ModelReader reader = ModelReader.open(file, FORMAT);
    IntBuffer kinds = reader.ints();
    LanguageModel words = new LanguageModel(reader);
    LanguageModel characters = kinds.get(0) == 1 ? new LanguageModel(reader) : words;
    return new TargetModels(
        words,
        characters,
        kinds.limit() > 1 && kinds.get(1) == 1 ? new EndingModel(new LanguageModel(reader)) : null);
  }

  /** Whether {@link #characters()} is a model of its own. */
  @SuppressWarnings("ReferenceEquality")
  public boolean hasCharacters() {
    return characters != words;
  }

  /** The characters of a Chinese or Japanese word; any other word is one unit. */
  public static List<String> characters(String word) {
    if (precedesIdeographs(word)) {
      return List.of(word);
    }
    List<String> characters = new ArrayList<>(word.length());
    boolean split = false;
    for (int at = 0, end; at < word.length(); at = end) {
      end = at + Character.charCount(word.codePointAt(at));
      split |= standsAlone(word.codePointAt(at));
      characters.add(word.substring(at, end));
    }
    return split ? characters : List.of(word);
  }

  public static List<String> characters(Sentence sentence) {
    return sentence.words().stream().flatMap(word -> characters(word).stream()).toList();
  }

  /** This spares most words a look-up of each letter's script. */
  private static boolean precedesIdeographs(String word) {
    for (int at = 0; at < word.length(); at++) {
      if (word.charAt(at) >= FIRST_IDEOGRAPH) {
        return false;
      }
    }
    return true;
  }

  private static boolean standsAlone(int codePoint) {
    UnicodeScript script = UnicodeScript.of(codePoint);
    return script == UnicodeScript.HAN
        || script == UnicodeScript.HIRAGANA
        || script == UnicodeScript.KATAKANA;
  }
}
