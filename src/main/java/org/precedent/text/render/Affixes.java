package org.precedent.text.render;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.Tokens;
import org.precedent.text.WordLists;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/**
 * Writes what is attached to a number or a placeholder as the examples do: 75% as %75 or 75 %, $5
 * as 5 $, and 5th as 5. or 第5. The twins of the examples show where the team puts each sign.
 */
final class Affixes {
  private static final String ORDINAL = "ordinal";
  private static final String BEFORE = "before ";
  private static final String AFTER = "after ";
  private static final Pattern ENDED_NUMBER = Pattern.compile("(\\d{1,9})(\\p{L}+)");

  /** What may mark an ordinal before its number: a word of an unspaced script, or a prefix. */
  private static final Pattern PREFIX =
      Pattern.compile("(?:\\p{IsHan} ?|\\p{L}{1,3}-|(?<!\\p{L})\\p{IsHangul}|\\p{IsThai}{3} ?)$");

  /** What may mark it after: a dot that ends no text, or a short ending. */
  private static final Pattern SUFFIX =
      Pattern.compile("\\.?[ºª°]|\\.(?=\\s*\\S)|[-:]?[\\p{L}\\p{M}]{1,4}+(?!\\p{L})");

  private static final List<String> ENDINGS =
      WordLists.of(Language.ENGLISH).list("ordinal-endings");

  private Affixes() {}

  static void observe(SentencePair pair, Poll poll) {
    Sentence source = pair.source();
    Sentence target = pair.target();
    for (int twin = 0; twin < pair.twins().size(); twin++) {
      int value = pair.twins().source(twin);
      int copy = pair.twins().target(twin);
      int sign = signOf(source, value);
      if (sign >= 0) {
        observeSign(source.token(sign).word(), target, copy, poll);
      } else if (hasEnding(source, value)) {
        observeOrdinal(target.text(), target.token(copy), source.token(value + 1).word(), poll);
      }
    }
    for (Token token : source.tokens()) {
      String digits = ordinalDigits(token.word());
      for (Token copy : digits == null ? List.<Token>of() : target.tokens()) {
        if (digits != null && copy.surface().matches(digits + "(?:\\D.*)?")) {
          Token number = Tokens.moved(copy, copy.start(), copy.start() + digits.length());
          observeOrdinal(target.text(), number, token.word(), poll);
          break;
        }
      }
    }
  }

  /** The token of the per cent, degree or currency sign that touches a value, or -1. */
  private static int signOf(Sentence source, int value) {
    if (!Junction.isValue(source.token(value).word()) || isSign(source.token(value).word())) {
      return -1;
    }
    if (value + 1 < source.size()
        && isSign(source.token(value + 1).word())
        && !source.hasSpaceBefore(value + 1)
        && (value + 2 == source.size()
            || source.hasSpaceBefore(value + 2)
            || !Characters.isWordPart(source.token(value + 2).word().charAt(0)))) {
      return value + 1;
    }
    boolean price =
        value > 0
            && Character.getType(source.token(value - 1).word().charAt(0))
                == Character.CURRENCY_SYMBOL;
    return price && !source.hasSpaceBefore(value) ? value - 1 : -1;
  }

  private static boolean isSign(String word) {
    return word.equals(TokenClass.PERCENT.word())
        || (word.length() == 1
            && ("%％٪‰°".contains(word)
                || Character.getType(word.charAt(0)) == Character.CURRENCY_SYMBOL));
  }

  /** A format's %% is placed as any per cent sign is. */
  private static String subject(String sign) {
    return sign.equals(TokenClass.PERCENT.word()) ? "%" : sign;
  }

  /** The answer is the sign with its space, on its side of an underscore for the value. */
  private static void observeSign(String sign, Sentence target, int value, Poll poll) {
    if (value + 1 < target.size() && isSign(target.token(value + 1).word())) {
      String written = subject(target.token(value + 1).word());
      poll.vote(Topic.AFFIX, subject(sign), "_" + target.gapBefore(value + 1) + written);
    } else if (value > 0 && isSign(target.token(value - 1).word())) {
      String written = subject(target.token(value - 1).word());
      poll.vote(Topic.AFFIX, subject(sign), written + target.gapBefore(value) + "_");
    }
  }

  /** Whether a placeholder is an ordinal, as in {n}th. */
  private static boolean hasEnding(Sentence source, int value) {
    return value + 1 < source.size()
        && Junction.isValue(source.token(value).word())
        && ENDINGS.contains(source.token(value + 1).word())
        && !source.hasSpaceBefore(value + 1);
  }

  /** The digits of a word such as 5th, or null. */
  private static @Nullable String ordinalDigits(String word) {
    Matcher match = Character.isDigit(word.charAt(0)) ? ENDED_NUMBER.matcher(word) : null;
    return match != null && match.matches() && ENDINGS.contains(match.group(2))
        ? match.group(1)
        : null;
  }

  private static void observeOrdinal(String text, Token number, String source, Poll poll) {
    Matcher prefix = PREFIX.matcher(text).region(Math.max(0, number.start() - 4), number.start());
    Matcher suffix = SUFFIX.matcher(text).region(number.end(), text.length());
    String before = prefix.find() ? prefix.group() : "";
    String after = suffix.lookingAt() ? suffix.group() : "";
    for (String subject : List.of(source, ORDINAL)) {
      poll.vote(Topic.AFFIX, BEFORE + subject, before);
      poll.vote(Topic.AFFIX, AFTER + subject, after);
    }
  }

  static void apply(TargetText draft, Habits habits) {
    Sentence source = draft.source();
    for (int token = 0; token < source.size(); token++) {
      int sign = signOf(source, token);
      String digits = ordinalDigits(source.token(token).word());
      if ((sign < 0 && digits == null && !hasEnding(source, token)) || draft.copyOf(token) < 0) {
        continue;
      }
      if (sign >= 0) {
        placeSign(draft, token, sign, habits.find(Topic.AFFIX, subject(source.token(sign).word())));
      } else {
        writeOrdinal(draft, token, digits, habits);
      }
    }
  }

  /** Without a habit, a sign that the pieces have lost is put back as the source has it. */
  private static void placeSign(TargetText draft, int value, int sign, @Nullable Habit habit) {
    Token given = draft.source().token(sign);
    boolean said = draft.translations(sign) > 0;
    if (habit == null && (said || draft.words().contains(given.word()))) {
      return;
    }
    String frame =
        habit != null ? habit.answer() : sign > value ? "_" + given.word() : given.word() + "_";
    removeAffix(draft, value, sign, Affixes::isSign);
    String rest = frame.replace("_", "");
    boolean after = frame.startsWith("_");
    String mark = after ? rest.substring(rest.length() - 1) : rest.substring(0, 1);
    String space = rest.replace(mark, "");
    OutputWord word =
        given.kind() == Token.Kind.PROTECTED
            ? OutputWord.copyOf(draft.source(), sign)
            : new OutputWord(mark, mark, -1, OutputWord.Gap.UNKNOWN, false);
    draft.attach(draft.copyOf(value), after, word, space);
  }

  /**
   * Removes what the pieces made of an affix: its translations, and their like beside the value.
   */
  private static void removeAffix(
      TargetText draft, int value, int affix, Predicate<String> isLike) {
    for (int index = draft.size() - 1; index >= 0; index--) {
      OutputWord word = draft.word(index);
      boolean beside = Math.abs(index - draft.copyOf(value)) == 1;
      if (index != draft.copyOf(value)
          && (word.link() == affix
              || (beside && !draft.isFixed(index) && isLike.test(word.word())))) {
        draft.remove(index);
      }
    }
  }

  /** {@code digits} is null for a placeholder, whose ending is the next token. */
  private static void writeOrdinal(
      TargetText draft, int value, @Nullable String digits, Habits habits) {
    int ending = digits == null ? value + 1 : value;
    String given = draft.source().token(ending).word();
    String before = ordinalAffix(BEFORE, given, habits);
    String after = ordinalAffix(AFTER, given, habits);
    if (before.isEmpty() && after.isEmpty()) {
      return;
    }
    removeAffix(draft, value, ending, word -> word.equals(before.strip()) || word.equals(after));
    if (digits != null) {
      draft.setSurface(draft.copyOf(value), digits);
    }
    if (!after.isEmpty()) {
      draft.attach(draft.copyOf(value), true, TargetText.mark(after), "");
    }
    if (!before.isEmpty()) {
      String space = before.endsWith(" ") ? " " : "";
      draft.attach(draft.copyOf(value), false, TargetText.mark(before.strip()), space);
    }
  }

  /** French writes 1er and 2e, so the very ending is asked about first. */
  private static String ordinalAffix(String side, String ending, Habits habits) {
    for (String subject : List.of(ending, ORDINAL)) {
      Habit habit = habits.find(Topic.AFFIX, side + subject);
      // In an unspaced script, what touches a number once may be the next word.
      if (habit != null
          && (habit.firm() || !Characters.any(habit.answer(), Characters::isUnspaced))) {
        return habit.answer();
      }
    }
    return "";
  }
}
