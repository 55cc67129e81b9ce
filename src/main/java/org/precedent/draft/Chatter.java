package org.precedent.draft;

import com.ibm.icu.util.ULocale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  private static final Pattern EXCLAMATION = Pattern.compile("^[\\p{L} ]{2,20}[!！]\\s*\\p{L}");

  /** What may well become an exclamation in translation, as "Warning:" does. */
  private static final Pattern OPENING_WORD =
      Pattern.compile("^[\\p{L} ']{2,30}\\p{P}\\s*\\S|[!！]");

  private static final Pattern NOTE = Pattern.compile("[(（]([^()（）]*)[)）]\\W?$");

  /** How the word "translation" begins in the languages that are most translated into. */
  private static final String TRANSLATION =
      "translat|ubersetz|tradu|перевод|переклад|vertal|tłumacz|preklad|oversat|overset"
          + "|ceviri|fordit|kaann|terjemah|翻译|翻譯|译文|譯文|翻訳|번역|ترجم|תרגום|अनुवाद";

  private static final Pattern ARROW = Pattern.compile("->|=>|[→⇒]| = |\\*\\*|```|^\\{\"|<\\|");

  /** The word "translation", and the names of the target language. */
  private final Pattern topic;

  Chatter(Language source, Language target) {
    ULocale locale = ULocale.forLanguageTag(target.tag());
    topic =
        Pattern.compile(
            Stream.of(ULocale.ENGLISH, locale, ULocale.forLanguageTag(source.tag()))
                .map(reader -> Pattern.quote(Stems.of(locale.getDisplayLanguage(reader))))
                .collect(Collectors.joining("|", TRANSLATION + "|", "")));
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
    if (hasPreface(source, answer) || hasNote(source, answer)) {
      return Optional.of("it has a preface or a note");
    }
    return ARROW.matcher(answer).find() && !ARROW.matcher(source).find() && !source.contains(">")
        ? Optional.of("it has marks that the text lacks")
        : Optional.empty();
  }

  /** Such as "Sure!", "Translation:", or a sentence before a colon and the whole translation. */
  private boolean hasPreface(String source, String answer) {
    Matcher preface = PREFACE.matcher(answer);
    return (EXCLAMATION.matcher(answer).find() && !OPENING_WORD.matcher(source).find())
        || (count(answer, ":：") > count(source, ":：")
            && preface.find()
            && (speaksOfTranslating(preface.group(1), source)
                || (size(preface.group(1)) >= SHORTEST_PREFACE
                    && size(answer.substring(preface.end(1))) >= AS_LONG * size(source))));
  }

  /**
   * Translators put abbreviations in brackets too, so a note must have a colon or name its topic.
   */
  private boolean hasNote(String source, String answer) {
    Matcher note = NOTE.matcher(answer);
    return count(answer, "(（") > count(source, "(（")
        && note.find()
        && (count(note.group(1), ":：") > 0 || speaksOfTranslating(note.group(1), source));
  }

  private boolean speaksOfTranslating(String words, String source) {
    return topic.matcher(Stems.fold(words)).find() && !topic.matcher(Stems.fold(source)).find();
  }

  private static long count(String text, String marks) {
    return text.chars().filter(mark -> marks.indexOf(mark) >= 0).count();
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
