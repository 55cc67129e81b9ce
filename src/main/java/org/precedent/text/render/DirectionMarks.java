package org.precedent.text.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/**
 * The invisible marks with which right-to-left text fences off values and Latin words. They are
 * tokens, but spacing and capitals must see through them, so a draft carries them on its words.
 */
final class DirectionMarks {
  private static final String SINGLE = "\u200E\u200F\u061C";
  private static final String OPENERS = "\u202A\u202B\u202D\u202E\u2066\u2067\u2068";
  private static final String CLOSERS = "\u202C\u2069";
  private static final String ALL = SINGLE + OPENERS + CLOSERS;
  private static final String WHOLE = "text";
  private static final String LATIN = "latin";

  private DirectionMarks() {}

  static boolean isMark(int character) {
    return character >= 0x61C && ALL.indexOf(character) >= 0;
  }

  private static boolean isMark(String surface) {
    return surface.length() == 1 && isMark(surface.charAt(0));
  }

  static Sentence without(Sentence sentence) {
    return new Sentence(
        sentence.text(), Lists.filter(sentence.tokens(), token -> !isMark(token.surface())));
  }

  /** Only a right-to-left text votes on Latin words, and on itself as a whole. */
  static void observe(Sentence target, Poll poll) {
    String text = target.text();
    boolean rightToLeft = Characters.any(text, DirectionMarks::isRightToLeft);
    List<Token> tokens = without(target).tokens();
    List<String> words = Lists.map(tokens, Token::word);
    for (int from = 0, to; from < tokens.size(); from = to) {
      to = runEnd(words, from);
      String subject = subject(words.get(from));
      if (subject != null && (rightToLeft || !subject.equals(LATIN))) {
        String before = marksBefore(text, tokens.get(from).start());
        // A single mark at the very start belongs to the text, not to its first word.
        before = from == 0 && rightToLeft ? before.replaceFirst("^[\u200F\u061C]", "") : before;
        poll.vote(
            Topic.DIRECTION, subject, before + "|" + marksAfter(text, tokens.get(to - 1).end()));
      }
    }
    if (rightToLeft) {
      boolean marked = "\u200F\u061C".indexOf(text.charAt(0)) >= 0;
      poll.vote(Topic.DIRECTION, WHOLE, marked ? text.substring(0, 1) : "");
    }
  }

  private static boolean isRightToLeft(int character) {
    if (character < 0x590 || isMark(character)) {
      return false;
    }
    byte direction = Character.getDirectionality(character);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  /** All placeholders share a habit, since a program may fill any of them with Latin text. */
  private static @Nullable String subject(String word) {
    TokenClass type = TokenClass.named(word);
    if (type == null) {
      return word.charAt(0) >= 'a' && word.charAt(0) <= 'z' ? LATIN : null;
    }
    return switch (type) {
      case STRING_ARGUMENT, NUMBER_ARGUMENT, VARIABLE -> "value";
      case URL, PATH, OPTION, CODE -> "literal";
      case NUMBER -> "number";
      default -> null;
    };
  }

  /** Latin words in a row are fenced off together. */
  private static int runEnd(List<String> words, int from) {
    int to = from + 1;
    while (to < words.size()
        && LATIN.equals(subject(words.get(from)))
        && LATIN.equals(subject(words.get(to)))) {
      to++;
    }
    return to;
  }

  private static String marksBefore(String text, int end) {
    int start = end;
    while (start > 0 && isMark(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start, end);
  }

  private static String marksAfter(String text, int start) {
    int end = start;
    while (end < text.length() && isMark(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  /** Moves each mark from among the words onto the word that it touched. */
  static void lift(TargetText draft) {
    for (int index = draft.size() - 1; index >= 0; index--) {
      if (!isMark(draft.surface(index)) || draft.size() == 1) {
        continue;
      }
      String mark = draft.before(index) + draft.surface(index) + draft.after(index);
      OutputWord.Gap gap = draft.word(index).gap();
      boolean last = index + 1 == draft.size();
      OutputWord.Gap next = last ? OutputWord.Gap.UNKNOWN : draft.word(index + 1).gap();
      boolean trails =
          CLOSERS.contains(mark) || (gap == OutputWord.Gap.NONE && !OPENERS.contains(mark));
      if (last || (index > 0 && trails)) {
        draft.surround(index - 1, draft.before(index - 1), mark + draft.after(index - 1));
      } else {
        draft.surround(index + 1, mark + draft.before(index + 1), draft.after(index + 1));
      }
      draft.remove(index);
      draft.setKnownGap(index, gap == OutputWord.Gap.NONE ? next : gap);
    }
  }

  /**
   * Gives a draft the team's usual marks. Where the team has none, its examples' own marks stay.
   */
  static void apply(TargetText draft, Habits habits) {
    List<String> words = draft.words();
    boolean rightToLeft =
        Lists.any(words, word -> Characters.any(word, DirectionMarks::isRightToLeft));
    for (int from = 0, to; from < draft.size(); from = to) {
      to = runEnd(words, from);
      String subject = subject(words.get(from));
      if (subject == null
          || (subject.equals(LATIN) && !rightToLeft)
          || splitsKept(draft, from, to)) {
        continue;
      }
      String[] marks = habits.usual(Topic.DIRECTION, subject, "|").split("\\|", -1);
      if (!marks[0].isEmpty() || !marks[1].isEmpty()) {
        clearAround(draft, from, to);
        draft.surround(from, marks[0], "");
        draft.surround(to - 1, draft.before(to - 1), marks[1]);
      }
    }
    dropUnpaired(draft);
    String first = rightToLeft ? habits.usual(Topic.DIRECTION, WHOLE, "") : "";
    if (!first.isEmpty() && !draft.before(0).startsWith(first)) {
      draft.surround(0, first + draft.before(0), draft.after(0));
    }
  }

  /** A mark inside "%s.txt" would be typed along with it. */
  private static boolean splitsKept(TargetText draft, int from, int to) {
    return draft.isKept(from)
        && ((draft.followsAsInInput(from) && draft.isKept(from - 1))
            || (draft.followsAsInInput(to) && draft.isKept(to)));
  }

  private static void clearAround(TargetText draft, int from, int to) {
    for (int index = from; index < to; index++) {
      draft.surround(index, "", "");
    }
    if (from > 0 && subject(draft.word(from - 1).word()) == null) {
      draft.surround(from - 1, draft.before(from - 1), "");
    }
    if (to < draft.size()) {
      draft.surround(to, "", draft.after(to));
    }
  }

  /** An embedding that is left open would turn the rest of the line around. */
  private static void dropUnpaired(TargetText draft) {
    StringBuilder marks = new StringBuilder();
    for (int index = 0; index < draft.size(); index++) {
      marks.append(draft.before(index)).append(draft.after(index));
    }
    int depth = 0;
    for (int offset = 0; offset < marks.length() && depth >= 0; offset++) {
      depth += OPENERS.indexOf(marks.charAt(offset)) >= 0 ? 1 : 0;
      depth -= CLOSERS.indexOf(marks.charAt(offset)) >= 0 ? 1 : 0;
    }
    String paired = "[" + OPENERS + CLOSERS + "]";
    for (int index = 0; depth != 0 && index < draft.size(); index++) {
      draft.surround(
          index,
          draft.before(index).replaceAll(paired, ""),
          draft.after(index).replaceAll(paired, ""));
    }
  }
}
