package org.precedent.project.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.precedent.formats.Excerpt;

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
      Pattern.compile("(?<![\\w./\\\\@#$%:={-])\\p{L}\\p{Ll}{2,}(?![\\w/\\\\=(]|[.:-][\\w/])");

  private final Map<String, Integer> kept = new HashMap<>();
  private final Map<String, Integer> translated = new HashMap<>();

  private LeftWords() {}

  static List<Flaw> check(List<Reviewed> entries) {
    LeftWords habits = new LeftWords();
    for (Reviewed entry : entries) {
      Set<String> shown = lowerCaseWords(entry.target());
      for (String word : lowerCaseWords(entry.source())) {
        (shown.contains(word) ? habits.kept : habits.translated).merge(word, 1, Integer::sum);
      }
    }
    List<Flaw> findings = new ArrayList<>();
    for (Reviewed entry : entries) {
      habits.check(entry, findings);
    }
    return findings;
  }

  private void check(Reviewed entry, List<Flaw> findings) {
    List<String> words = freeWords(QUOTED.matcher(entry.source()).replaceAll(" "));
    if (entry.source().equals(entry.target())) {
      // Names and loan words stay as they are, but a phrase of ordinary words does not.
      long ordinary = words.stream().filter(word -> isTranslated(word, 2, 1)).count();
      if (ordinary >= 2 && 2 * ordinary > words.size()) {
        String text = Excerpt.of(entry.translation()) + " is the same as its source";
        findings.add(entry.warning(Finding.Check.UNTRANSLATED, entry.message().text(), text));
      }
      return;
    }
    List<String> shown = freeWords(QUOTED.matcher(entry.target()).replaceAll(" "));
    words.stream()
        .filter(word -> word.length() > 3 && shown.contains(word))
        .filter(word -> isTranslated(word, FEWEST_TRANSLATED, ODDS))
        .filter(word -> !isName(word, entry))
        .findFirst()
        .ifPresent(
            word ->
                findings.add(
                    entry.warning(
                        Finding.Check.UNTRANSLATED,
                        entry.message().text(),
                        "'%s' is left in %s, but is translated in %s other entries"
                            .formatted(
                                word,
                                Excerpt.of(entry.translation()),
                                translated.get(word.toLowerCase(Locale.ROOT))))));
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
    return FREE_WORD.matcher(spaced(text)).results().map(MatchResult::group).toList();
  }

  private static Set<String> lowerCaseWords(String text) {
    return Reviewed.words(spaced(text).toLowerCase(Locale.ROOT)).stream()
        .collect(Collectors.toSet());
  }

  /** Scripts without spaces set foreign words directly against their own. */
  private static String spaced(String text) {
    return text.replaceAll(
        "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsHangul}ー]+", " ");
  }
}
