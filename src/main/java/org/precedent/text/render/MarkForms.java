package org.precedent.text.render;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Brackets;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/** Gives each punctuation mark the team's form: narrow or wide, three dots or one ellipsis. */
final class MarkForms {
  /** The forms of each mark, the plain one first. */
  private static final List<String> FAMILIES =
      List.of(".。．।۔։።។", ",，、،", ":：", ";；؛", "?？؟", "!！", "(（");

  private static final String ELLIPSIS = "...";

  private MarkForms() {}

  /** The plain form of a mark, or null for any other word. */
  static @Nullable String plain(String surface) {
    if (surface.equals(ELLIPSIS) || surface.equals("…") || surface.equals("……")) {
      return ELLIPSIS;
    }
    for (int family = 0; surface.length() == 1 && family < FAMILIES.size(); family++) {
      if (FAMILIES.get(family).contains(surface)) {
        return FAMILIES.get(family).substring(0, 1);
      }
    }
    return null;
  }

  static void observe(Sentence target, Brackets brackets, Language language, Poll poll) {
    List<String> surfaces = target.surfaces();
    for (int index = 0; index < surfaces.size(); index++) {
      boolean last = index + 1 == surfaces.size();
      String form = surfaces.get(index);
      boolean inCode = !last && !target.hasSpaceBefore(index + 1) && isAmidLatin(surfaces, index);
      // Inside a text, a dot may as well end an abbreviation or number a list.
      boolean unclear = !last && ".".equals(plain(form));
      if (isStyled(form, language) && !inCode && !unclear) {
        for (String subject : subjects(surfaces, brackets, index, last)) {
          poll.vote(Topic.MARK, subject, form);
        }
        poll.vote(Topic.IN_USE, form, true);
      }
    }
  }

  static void apply(TargetText draft, Brackets brackets, Language language, Habits habits) {
    List<String> surfaces = draft.surfaces();
    Map<Integer, Integer> cuts = draft.cuts();
    for (int index = 0; index < surfaces.size(); index++) {
      boolean last = index + 1 == surfaces.size();
      String form = surfaces.get(index);
      boolean abbreviates = form.equals(".") && !last && !cuts.containsKey(index + 1);
      if (!isStyled(form, language)
          || draft.isFixed(index)
          || abbreviates
          || isInCode(draft, surfaces, index)) {
        continue;
      }
      Habit habit = habits.find(Topic.MARK, subjects(surfaces, brackets, index, last));
      // A mark that no example supplied has only the habit to go by, however weak.
      boolean unattested = draft.word(index).copiedFrom() >= 0 || draft.isAdded(index);
      boolean inUse =
          draft.followsAsInExample(index) && habits.own().holds(Topic.IN_USE, form, false);
      if (habit != null && (habit.firm() || (unattested && !inUse))) {
        draft.replace(index, habit.answer());
      }
    }
    matchClosers(draft, brackets);
  }

  /** In Chinese the comma of a list is another mark than the comma of a clause. */
  private static boolean isStyled(String surface, Language language) {
    return plain(surface) != null && !(language.isChinese() && surface.equals("、"));
  }

  /** Writers choose by what a bracket holds, and by what a stop follows and whether it is last. */
  private static String[] subjects(
      List<String> surfaces, Brackets brackets, int index, boolean last) {
    String mark = String.valueOf(plain(surfaces.get(index)));
    if (mark.equals(".")) {
      return new String[] {mark};
    }
    boolean bracket = brackets.opens(index);
    List<String> context =
        bracket
            ? surfaces.subList(index, Math.max(index, brackets.partner(index)))
            : surfaces.subList(Math.max(0, index - 1), index);
    boolean wide = context.stream().anyMatch(word -> Characters.isUnspaced(word.codePointAt(0)));
    return new String[] {mark + (wide ? " wide" : " narrow") + (last ? " last" : ""), mark};
  }

  /** As in %s:%d and f(x). */
  private static boolean isInCode(TargetText draft, List<String> surfaces, int index) {
    return index + 1 < draft.size()
        && isAmidLatin(surfaces, index)
        && isTight(draft, index + 1)
        && (isTight(draft, index) || !surfaces.get(index).equals("("));
  }

  private static boolean isTight(TargetText draft, int index) {
    return draft.followsAsInInput(index)
        ? !draft.source().hasSpaceBefore(draft.origin(index))
        : draft.word(index).gap() == OutputWord.Gap.NONE;
  }

  private static boolean isAmidLatin(List<String> surfaces, int index) {
    return index > 0
        && surfaces.get(index - 1).charAt(0) < 0x80
        && surfaces.get(index).charAt(0) < 0x80
        && surfaces.get(index + 1).charAt(0) < 0x80;
  }

  /** One example may open with ( and another close with ）. */
  private static void matchClosers(TargetText draft, Brackets brackets) {
    for (int index = 0; index < draft.size(); index++) {
      int close = brackets.partner(index);
      if (close > index && !Brackets.isPair(draft.surface(index), draft.surface(close))) {
        draft.replace(close, Brackets.counterpart(draft.surface(index)));
      }
    }
  }
}
