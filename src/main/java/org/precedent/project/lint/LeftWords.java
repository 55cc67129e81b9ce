package org.precedent.project.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.precedent.formats.Excerpt;
import org.precedent.io.Lazy;

/**
 * Finds words that were left in the source's language. Teams keep many words on purpose, so a word
 * counts only if this team translates it nearly everywhere else.
 */
final class LeftWords {
  private static final int FEWEST_TRANSLATED = 4;

  /** How many times more often a word must be translated than kept. */
  private static final int ODDS = 8;

  /** What is quoted is often to be typed, or is the name of something on the screen. */
  private static final Pattern QUOTED =
      Pattern.compile("(?<!\\w)['\"“‘`<\\[].*?['\"”’`>\\]](?!\\w)");

  /** A word by itself, and not part of a path, an option or an identifier. */
  private static final Pattern FREE_WORD =
      Pattern.compile("(?<![\\w./\\\\@#$%:={-])\\p{L}\\p{Ll}{2,}(?![\\w/\\\\=(@]|[.:-][\\w/])");

  private static final Pattern UNSPACED =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsHangul}ー]+");

  private final Map<String, Integer> kept = new HashMap<>();
  private final Map<String, Integer> translated = new HashMap<>();

  /** Takes all the entries of one language. */
  LeftWords(List<Reviewed> entries) {
    for (Reviewed entry : entries) {
      // A word within a longer one, as "Export" is in "exportieren", belongs to the language too.
      String shown = entry.target().toLowerCase(Locale.ROOT);
      for (String word : lowerCaseWords(entry.source())) {
        (shown.contains(word) ? kept : translated).merge(word, 1, Integer::sum);
      }
    }
  }

  /** Checks the entries of one module. */
  List<Flaw> check(List<Reviewed> entries) {
    Lazy<LeftWords> module = new Lazy<>(() -> new LeftWords(entries));
    List<Flaw> flaws = new ArrayList<>();
    for (Reviewed entry : entries) {
      (entry.source().equals(entry.target()) ? copied(entry) : left(entry, module))
          .map(text -> entry.warning(Finding.Check.UNTRANSLATED, "", text))
          .ifPresent(flaws::add);
    }
    return flaws;
  }

  /** Names and loan words stay as they are, but a phrase of ordinary words does not. */
  private Optional<String> copied(Reviewed entry) {
    List<String> words = freeWords(entry.source());
    long ordinary = words.stream().filter(word -> isTranslated(word, 2, 1)).count();
    return ordinary >= 2 && 2 * ordinary > words.size() && entry.source().strip().contains(" ")
        ? Optional.of(Excerpt.of(entry.translation()) + " is the same as its source")
        : Optional.empty();
  }

  /** A word may mean something else in another module, so its own must translate it too. */
  private Optional<String> left(Reviewed entry, Lazy<LeftWords> module) {
    List<String> shown = freeWords(entry.target());
    return freeWords(entry.source()).stream()
        .filter(word -> word.length() > 3 && shown.contains(word))
        .filter(word -> isTranslated(word, FEWEST_TRANSLATED, ODDS) && !isName(word, entry))
        .filter(word -> module.get().isTranslated(word, 2, 2))
        .findFirst()
        .map(
            word ->
                "'%s' is left in %s, but is translated in %s other entries"
                    .formatted(
                        word,
                        Excerpts.around(entry.translation(), word),
                        translated.get(word.toLowerCase(Locale.ROOT))));
  }

  /**
   * A capital within a sentence makes a name, as of the key Enter. So does one in words that are
   * kept together, as "Password" is in "Password Manager".
   */
  private static boolean isName(String word, Reviewed entry) {
    List<String> words = Reviewed.words(entry.source());
    String target = entry.target().replace('-', ' ');
    int at = words.indexOf(word);
    boolean inSentence = at > 0 && words.stream().anyMatch(w -> w.matches("\\p{Ll}{4,}"));
    boolean withPrevious = at > 0 && target.contains(words.get(at - 1) + " " + word);
    boolean withNext = at + 1 < words.size() && target.contains(word + " " + words.get(at + 1));
    return Character.isUpperCase(word.charAt(0)) && (inSentence || withPrevious || withNext);
  }

  private boolean isTranslated(String word, int fewest, int odds) {
    String key = word.toLowerCase(Locale.ROOT);
    int count = translated.getOrDefault(key, 0);
    return count >= fewest && count >= odds * kept.getOrDefault(key, 0);
  }

  private static List<String> freeWords(String text) {
    return FREE_WORD
        .matcher(spaced(QUOTED.matcher(text).replaceAll(" ")))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static Set<String> lowerCaseWords(String text) {
    return Reviewed.words(spaced(text).toLowerCase(Locale.ROOT)).stream()
        .collect(Collectors.toSet());
  }

  /** Scripts without spaces set foreign words directly against their own. */
  private static String spaced(String text) {
    return UNSPACED.matcher(text).replaceAll(" ");
  }
}
