package org.precedent.draft;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.precedent.audit.WordEvidence;
import org.precedent.formats.Excerpt;
import org.precedent.formats.Scripts;
import org.precedent.text.Language;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/**
 * Tells whether an answer is in the language that was asked for: by its letters, which CLDR lists
 * for each language, and by its words, which the examples know.
 */
final class LanguageCheck {
  /** So large a share of letters that CLDR does not list shows a neighbouring language. */
  private static final double STRANGE_LETTERS = 0.03;

  /** The same for Chinese characters, of which CLDR lists only the common ones. */
  private static final double STRANGE_IDEOGRAPHS = 0.2;

  /** Japanese does not run to so many characters without any kana. */
  private static final int LONGEST_WITHOUT_KANA = 10;

  private static final Pattern WORD = Pattern.compile("[\\p{IsLatin}']+");

  /** Running text, as opposed to a name, a command or a quotation, which may well be kept. */
  private static final Pattern PROSE =
      Pattern.compile("(?<=^|\\p{L} )\\p{L}\\p{Ll}*(?: \\p{Ll}+){3}(?![^ .,?!])");

  private final Language source;
  private final Language target;
  private final Set<UnicodeScript> scripts;
  private final UnicodeSet alphabet = new UnicodeSet();

  LanguageCheck(Language source, Language target) {
    this.source = source;
    this.target = target;
    ULocale locale = ULocale.addLikelySubtags(ULocale.forLanguageTag(target.tag()));
    scripts = Scripts.of(target);
    // For a language or a script that it lacks, ICU would answer with another's letters.
    if (List.of(ULocale.getAvailableLocales()).contains(ULocale.forLanguageTag(target.tag()))) {
      IntStream.of(LocaleData.ES_STANDARD, LocaleData.ES_AUXILIARY)
          .mapToObj(kind -> LocaleData.getExemplarSet(locale, UnicodeSet.CASE_INSENSITIVE, kind))
          .forEach(alphabet::addAll);
    }
    alphabet.freeze();
  }

  Optional<String> fault(Message message, String answer, WordEvidence words) {
    if (source.code().equals(target.code()) || scripts.isEmpty()) {
      return Optional.empty();
    }
    if (isUntranslated(
        MessageSyntaxes.read(message).words(),
        MessageSyntaxes.of(message).readAll(answer).words(),
        words)) {
      return Optional.of(
          "it leaves %s in %s"
              .formatted(
                  words.copied().isEmpty()
                      ? "words"
                      : Excerpt.of(String.join(", ", words.copied())),
                  Prompt.name(source)));
    }
    return hasWrongLetters(message.text(), answer) || hasWrongWords(message.text(), answer, words)
        ? Optional.of("it is not in " + Prompt.name(target))
        : Optional.empty();
  }

  private static boolean isUntranslated(String text, String answer, WordEvidence words) {
    int copied = words.copied().size();
    return (copied >= 2 && 2 * copied > words.expected())
        || (copied > 0 && letters(answer).equalsIgnoreCase(letters(text)))
        || (!words.copiedTerms().isEmpty() && 2 * copied >= words.expected())
        || PROSE.matcher(text).results().map(MatchResult::group).anyMatch(answer::contains);
  }

  private boolean hasWrongLetters(String text, String answer) {
    String given = text.toLowerCase(Locale.ROOT);
    int[] letters =
        answer
            .codePoints()
            .filter(c -> Character.isLetter(c) && UnicodeScript.of(c) != UnicodeScript.COMMON)
            .toArray();
    int[] own = IntStream.of(letters).filter(c -> scripts.contains(UnicodeScript.of(c))).toArray();
    // Latin letters turn up in every language, as in "ID".
    if (IntStream.of(letters)
        .anyMatch(
            c ->
                given.indexOf(Character.toLowerCase(c)) < 0
                    && UnicodeScript.of(c) != UnicodeScript.LATIN
                    && !scripts.contains(UnicodeScript.of(c)))) {
      return true;
    }
    boolean ideographs = IntStream.of(own).anyMatch(Character::isIdeographic);
    long strange =
        IntStream.of(own)
            .filter(
                c ->
                    !alphabet.isEmpty()
                        && !alphabet.contains(c)
                        && given.indexOf(Character.toLowerCase(c)) < 0)
            .count();
    return (strange >= 2
            && strange > own.length * (ideographs ? STRANGE_IDEOGRAPHS : STRANGE_LETTERS))
        || (scripts.contains(UnicodeScript.HIRAGANA)
            && own.length >= LONGEST_WITHOUT_KANA
            && IntStream.of(own).allMatch(Character::isIdeographic));
  }

  private boolean hasWrongWords(String text, String answer, WordEvidence words) {
    List<String> given = latinWords(text);
    List<String> written =
        latinWords(answer).stream().filter(word -> !given.contains(word)).toList();
    int foreign = words.foreign().size();
    boolean lacksScript =
        answer.codePoints().mapToObj(UnicodeScript::of).noneMatch(scripts::contains);
    return (lacksScript && !written.isEmpty())
        || (!target.isEnglish() && Scripts.areEnglish(written))
        || (foreign > 0
            && 2 * foreign >= words.written()
            && foreign + words.copied().size() + words.lost().size() > 1);
  }

  private static List<String> latinWords(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }

  private static String letters(String text) {
    return text.replaceAll("\\P{L}", "");
  }
}
