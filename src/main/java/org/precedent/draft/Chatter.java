package org.precedent.draft;

import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.text.Language;
import org.precedent.text.Stems;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/** Finds what a model has said beside a translation, by the answer's shape. */
final class Chatter {
  /** A translation's length is at most so many times its source's, and so many letters more. */
  private static final double LONGEST_RATIO = 1.8;

  private static final int SLACK = 24;

  private static final int SHORTEST_PREFACE = 10;
  private static final double AS_LONG = 0.8;

  /** A Chinese character, or a Korean syllable, says as much as this many letters. */
  private static final double IDEOGRAPH = 2.5;

  /** The same few words four times in a row, or an acronym twice. Languages double other words. */
  private static final Pattern LOOP =
      Pattern.compile("(?s)(\\p{L}.{1,40}?)\\1{3}|\\b(\\p{Lu}{2,})[- ]\\2\\b");

  private static final Pattern PREFACE = Pattern.compile("^([^:：\\n]*)[:：]\\s*\\S");

  /** "Sure!" before the translation, or a remark in brackets after it. */
  private static final Pattern ASIDE =
      Pattern.compile("^[\\p{L} ]{2,20}[!！]\\s*\\p{L}|[(（][^()（）]*[:：][^()（）]*[)）]\\W?$");

  /** How the word "translation" begins in the languages that are most translated into. */
  private static final Pattern TRANSLATION =
      Pattern.compile(
          "translat|ubersetz|tradu|перев[ое]д|переклад|vertal|tłumacz|preklad|oversat|overset"
              + "|ceviri|fordit|kaann|terjemah|翻译|翻譯|译文|譯文|翻訳|번역|ترجم|תרגום|अनुवाद");

  private static final Pattern ARROW = Pattern.compile("->|=>|[→⇒]| = |\\*\\*|```|^\\{\"|<\\|");

  private final List<String> languageNames;

  Chatter(Language source, Language target) {
    ULocale locale = ULocale.forLanguageTag(target.tag());
    languageNames =
        List.of(
            Stems.of(locale.getDisplayLanguage(ULocale.ENGLISH)),
            Stems.of(locale.getDisplayLanguage(locale)),
            Stems.of(locale.getDisplayLanguage(ULocale.forLanguageTag(source.tag()))));
  }

  /** What shows that an answer has more than the translation, if anything does. */
  Optional<String> find(Message message, String answer) {
    String source = message.text();
    // A language may need three times the source's plural branches.
    int copies = MessageSyntaxes.read(message).selections().isEmpty() ? 1 : 3;
    // Text that is wrapped by hand may take more lines in translation.
    if (lines(answer)
            > (lines(source) == 1 && copies == 1 ? 1 : copies * (1 + lines(source) * 3 / 2))
        || (copies == 1 && paragraphs(answer) > paragraphs(source))) {
      return Optional.of("it has more lines than the text");
    }
    if (size(answer) > copies * (LONGEST_RATIO * size(source) + SLACK)) {
      return Optional.of("it is much longer than the text");
    }
    if (LOOP.matcher(answer).find() && !LOOP.matcher(source).find()) {
      return Optional.of("it repeats itself");
    }
    if (speaksOfTranslating(Stems.fold(source), Stems.fold(answer))
        || (ASIDE.matcher(answer).find() && !source.matches("(?s).*[!！(（].*"))
        || hasLongPreface(source, answer)) {
      return Optional.of("it has a preface or a note");
    }
    return ARROW.matcher(answer).find() && !ARROW.matcher(source).find() && !source.contains(">")
        ? Optional.of("it has marks that the text lacks")
        : Optional.empty();
  }

  private boolean speaksOfTranslating(String source, String answer) {
    if (TRANSLATION.matcher(source).find() || source.contains("locali") || namesLanguage(source)) {
      return false;
    }
    Matcher preface = PREFACE.matcher(answer);
    return TRANSLATION.matcher(answer).find()
        || (preface.find() && namesLanguage(preface.group(1)));
  }

  /** What follows the colon is as long as the source, and a sentence of its own comes before it. */
  private static boolean hasLongPreface(String source, String answer) {
    Matcher preface = PREFACE.matcher(answer);
    return !source.matches("(?s).*[:：].*")
        && preface.find()
        && size(preface.group(1)) >= SHORTEST_PREFACE
        && size(answer.substring(preface.end(1))) >= AS_LONG * size(source);
  }

  private boolean namesLanguage(String text) {
    return languageNames.stream().anyMatch(text::contains);
  }

  private static long lines(String text) {
    return text.lines().filter(line -> !line.isBlank()).count();
  }

  private static int paragraphs(String text) {
    return text.strip().split("\\n\\s*\\n", -1).length;
  }

  /** The length in letters of an alphabet. */
  static double size(String text) {
    return text.codePoints()
        .mapToDouble(
            c ->
                Character.isIdeographic(c)
                        || Character.UnicodeScript.of(c) == Character.UnicodeScript.HANGUL
                    ? IDEOGRAPH
                    : 1)
        .sum();
  }
}
