package org.precedent.text.render;

import static org.precedent.text.habits.Topic.ANY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.precedent.text.Brackets;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/** Gives all the quotations of a draft the same marks: those that the team uses. */
final class Quotes {
  private Quotes() {}

  /** A team may answer the source's single and double marks differently, so both are counted. */
  static void observe(Sentence source, Sentence target, Brackets brackets, Poll poll) {
    List<String> surfaces = target.surfaces();
    for (int open : outermost(surfaces, brackets)) {
      String pair = surfaces.get(open) + surfaces.get(brackets.partner(open));
      poll.vote(Topic.QUOTES, ANY, pair);
      poll.vote(Topic.IN_USE, pair, true);
      String model = firstMark(source);
      if (!model.equals(ANY)) {
        poll.vote(Topic.QUOTES, model, pair);
      }
    }
  }

  /**
   * Drops the quotations that arose by accident: an empty one, and one that the source lacks and
   * whose marks played other parts in their examples.
   */
  static void dropAccidents(TargetText draft) {
    Brackets brackets = new Brackets(draft.surfaces());
    Brackets given = new Brackets(draft.source().surfaces());
    boolean quotes = false;
    boolean empty = false;
    for (int index = 0; index < draft.source().size(); index++) {
      quotes |= given.isQuote(index);
      empty |= given.isQuote(index) && given.partner(index) == index + 1;
    }
    BitSet dropped = new BitSet();
    for (int open = 0; open < draft.size(); open++) {
      int close = brackets.partner(open);
      if (!brackets.isQuote(open) || close < open || draft.isKept(open)) {
        continue;
      }
      boolean miscast = isMiscast(draft, open, close);
      if (close == open + 1 ? !empty : miscast && !quotes) {
        dropped.set(open);
        dropped.set(close);
      } else if (miscast) {
        IntStream.of(open, open + 1, close, close + 1)
            .forEach(index -> draft.setKnownGap(index, OutputWord.Gap.UNKNOWN));
      }
    }
    boolean all = dropped.cardinality() == draft.size();
    for (int index = dropped.length() - 1; index >= 0 && !all; ) {
      draft.remove(index);
      index = dropped.previousSetBit(index - 1);
    }
  }

  /** A straight mark opens or closes by its place, and its spaces show what it did before. */
  private static boolean isMiscast(TargetText draft, int open, int close) {
    return draft.surface(open).equals(draft.surface(close))
        && (draft.word(open + 1).gap() == OutputWord.Gap.SPACE
            || draft.word(close).gap() == OutputWord.Gap.SPACE);
  }

  static void apply(TargetText draft, Brackets brackets, Habits habits) {
    String pair = null;
    for (int open : outermost(draft.surfaces(), brackets)) {
      int close = brackets.partner(open);
      if (draft.isKept(open) || draft.isKept(close)) {
        continue;
      }
      if (pair == null) {
        pair = choose(draft, open, close, habits);
      }
      // The marks of an inner quotation must stay different from those around it.
      List<String> inside = draft.surfaces().subList(open + 1, close);
      if (!inside.contains(pair.substring(0, 1)) && !inside.contains(pair.substring(1))) {
        draft.replace(open, pair.substring(0, 1));
        draft.replace(close, pair.substring(1));
      }
    }
  }

  /** Where a memory has several styles, a draft follows the example that gave its first marks. */
  private static String choose(TargetText draft, int open, int close, Habits habits) {
    String given = draft.surface(open) + draft.surface(close);
    boolean inUse =
        (draft.word(open).copiedFrom() < 0 || draft.followsAsInExample(open))
            && habits.own().holds(Topic.IN_USE, given, false);
    Habit habit = habits.find(Topic.QUOTES, firstMark(draft.source()), ANY);
    return inUse || habit == null ? given : habit.answer();
  }

  private static String firstMark(Sentence source) {
    List<String> surfaces = source.surfaces();
    List<Integer> openers = outermost(surfaces, new Brackets(surfaces));
    return openers.isEmpty() ? ANY : surfaces.get(openers.get(0));
  }

  /**
   * The opening marks that lie in no other quotation. In `code` and key="value" they are syntax.
   */
  private static List<Integer> outermost(List<String> surfaces, Brackets brackets) {
    List<Integer> openers = new ArrayList<>();
    for (int index = 0; index < surfaces.size(); index++) {
      int close = brackets.partner(index);
      if (brackets.isQuote(index) && close > index) {
        boolean doubled = close == index + 1;
        if (!doubled
            && !surfaces.get(close).equals("`")
            && (index == 0 || !surfaces.get(index - 1).equals("="))) {
          openers.add(index);
        }
        index = close;
      }
    }
    return openers;
  }
}
