package org.precedent.text.render;

import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Brackets;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.LetterCase;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/**
 * Gives numbers the team's digits, and quantities its decimal and grouping marks, or the language's
 * where the memory shows none. Versions and quoted values never change.
 */
final class NumberMarks {
  /** An amount in either style: 1,234.5 or 1.234,5. Dates, ranges and 1.2.3 are none. */
  private static final Pattern AMOUNT =
      Pattern.compile(
          "[-−]?(?:[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?|\\d++[.,]\\d++)");

  private static final Set<String> LABELS =
      Set.of(
          ("version versions v ver release build revision firmware kernel update upgrade section"
                  + " chapter figure table step item clause paragraph rule § # level profile")
              .split(" "));
  private static final Set<String> AFTER_VERSIONS = Set.of("later", "newer", "older", "earlier");
  private static final Set<String> CURRENCIES = Set.of("usd", "eur", "gbp", "chf", "jpy", "cny");

  private static final Map<String, DecimalFormatSymbols> SYMBOLS = new ConcurrentHashMap<>();

  private NumberMarks() {}

  static void observe(Sentence source, Sentence target, Poll poll) {
    for (Token token : target.tokens()) {
      char last = token.surface().charAt(token.surface().length() - 1);
      if (token.word().equals(TokenClass.NUMBER.word()) && Character.isDigit(last)) {
        poll.vote(
            Topic.DIGITS, Topic.ANY, String.valueOf((char) (last - Character.digit(last, 10))));
      }
    }
    for (int index = 0; index < source.size(); index++) {
      if (!isQuantity(source, index)) {
        continue;
      }
      String number = source.token(index).surface().replaceFirst("^[-−]", "");
      String loose = number.replaceAll("[.,]", "([.,'’ \u00A0\u2009\u202F٫٬]?)");
      Matcher twin = Pattern.compile("(?<!\\d)" + loose + "(?!\\d)").matcher(target.text());
      String marks = number.replaceAll("\\d", "");
      for (int mark = twin.find() ? 0 : marks.length(); mark < marks.length(); mark++) {
        poll.vote(Topic.NUMBER_MARK, marks.substring(mark, mark + 1), twin.group(mark + 1));
      }
    }
  }

  static void apply(TargetText draft, Language source, Language target, Habits habits) {
    for (int index = 0; index < draft.size(); index++) {
      if (draft.isProtected(index)
          && !draft.isKept(index)
          && isQuantity(draft.source(), draft.word(index).copiedFrom())) {
        draft.setSurface(index, restyle(draft.surface(index), source, target, habits));
      }
      if (isCount(draft, index)) {
        draft.setSurface(
            index, inDigits(draft.surface(index), habits.find(Topic.DIGITS, Topic.ANY)));
      }
    }
  }

  /** Whether a word is a number that is only read. A user may have to type a version as it is. */
  private static boolean isCount(TargetText draft, int index) {
    int token = draft.word(index).copiedFrom();
    return draft.isProtected(index)
        && !draft.isKept(index)
        && draft.word(index).word().equals(TokenClass.NUMBER.word())
        && !isQuoted(draft.source(), token)
        && (draft.source().token(token).surface().matches("[-−]?\\d++(?:[-–:/]\\d++)?")
            || isQuantity(draft.source(), token));
  }

  private static String inDigits(String number, @Nullable Habit zero) {
    if (zero == null || !zero.firm()) {
      return number;
    }
    StringBuilder text = new StringBuilder();
    int shift = zero.answer().charAt(0) - '0';
    number
        .chars()
        .forEach(sign -> text.appendCodePoint(sign >= '0' && sign <= '9' ? sign + shift : sign));
    return text.toString();
  }

  private static String restyle(String number, Language source, Language target, Habits habits) {
    if (!Characters.any(number, character -> character == '.' || character == ',')) {
      return number;
    }
    String point = symbols(source).getDecimalSeparatorString();
    String separator = point.equals(".") ? "," : ".";
    // In English, 1,5 is a list and no amount.
    if (!number.matches("[-−]?\\d++(?:[" + separator + "]\\d{3})*+(?:[" + point + "]\\d++)?")) {
      return number;
    }
    DecimalFormatSymbols usual = symbols(target);
    String decimal = habits.usual(Topic.NUMBER_MARK, point, usual.getDecimalSeparatorString());
    String grouping =
        habits.usual(Topic.NUMBER_MARK, separator, usual.getGroupingSeparatorString());
    // A team that keeps one of the source's marks cannot use it for the other purpose too.
    if (decimal.isEmpty() || decimal.equals(grouping)) {
      return number;
    }
    int at = number.indexOf(point);
    String whole = (at < 0 ? number : number.substring(0, at)).replace(separator, grouping);
    return at < 0 ? whole : whole + decimal + number.substring(at + 1);
  }

  private static DecimalFormatSymbols symbols(Language language) {
    return SYMBOLS.computeIfAbsent(
        language.tag(),
        tag ->
            DecimalFormatSymbols.forNumberingSystem(
                ULocale.forLanguageTag(tag), NumberingSystem.LATIN));
  }

  private static boolean isQuantity(Sentence source, int index) {
    Token token = source.token(index);
    boolean number =
        token.word().equals(TokenClass.NUMBER.word()) || token.kind() == Token.Kind.WORD;
    return number
        && token.surface().length() > 2
        && !Character.isLetter(token.surface().charAt(0))
        && AMOUNT.matcher(token.surface()).matches()
        && !isQuoted(source, index)
        && (token.surface().length() - token.surface().replaceAll("[.,]", "").length() > 1
            || token.surface().matches(".*,\\d{3}")
            || !isVersion(source, index));
  }

  private static boolean isQuoted(Sentence source, int index) {
    return index > 0
        && index + 1 < source.size()
        && Brackets.isQuote(source.token(index - 1).surface())
        && Brackets.isQuote(source.token(index + 1).surface());
  }

  /** As in "VLC 3.0", "version: 2.5", "from 1.2 to 1.4" after "upgrade", and "2.0 or later". */
  private static boolean isVersion(Sentence source, int index) {
    for (int next = index + 1; next < Math.min(source.size(), index + 3); next++) {
      if (AFTER_VERSIONS.contains(source.token(next).word())) {
        return true;
      }
    }
    int before = index - 1;
    while (before > 0 && before > index - 6 && isLink(source.token(before))) {
      before--;
    }
    if (before < 0) {
      return false;
    }
    Token word = source.token(before);
    LetterCase written = LetterCase.of(word);
    boolean name =
        written == LetterCase.UPPER
            || written == LetterCase.MIXED
            || (written == LetterCase.CAPITAL && (before > 0 || startsWithSubject(source, index)));
    boolean adjacent =
        before == index - 1 || !source.token(before + 1).word().matches(":|is|to|from");
    return LABELS.contains(word.word()) || (name && adjacent && !CURRENCIES.contains(word.word()));
  }

  /** "Python 3.9 is required" starts with a name, and "Wait 2.5 seconds" does not. */
  private static boolean startsWithSubject(Sentence source, int index) {
    return index + 1 == source.size()
        || source.token(index + 1).word().matches("is|was|has|or|and|can|will|does|\\w+ed|\\W");
  }

  private static boolean isLink(Token token) {
    return token.word().matches("[-:,.<>]|[<>]=|is|to|from|or|and")
        || token.word().equals(TokenClass.NUMBER.word());
  }
}
