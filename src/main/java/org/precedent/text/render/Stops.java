package org.precedent.text.render;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Brackets;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.TokenClass;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/**
 * Mends the punctuation where pieces meet. Each piece brings its example's marks, so a draft can
 * have two in a row, or end as that example did and not as its own source does.
 */
final class Stops {
  /** From the weakest to the strongest. */
  private static final List<String> ORDER = List.of(",", ";", ":", ".", "!", "?", "...");

  private static final String NONE = "";

  /** The dot after a word no longer than this may be that of an abbreviation. */
  private static final int ABBREVIATION = 4;

  private Stops() {}

  static void observe(Sentence source, Sentence target, Poll poll) {
    String model = ending(source.words());
    String ending = ending(target.words());
    if (model != null && ending != null) {
      for (String subject : subjects(model, target.words(), ending)) {
        poll.vote(Topic.FINAL_MARK, subject, ending);
      }
    }
    if (ending != null && !ending.isEmpty()) {
      poll.vote(Topic.INNER_STOP, ending, true);
    }
    if (hasInnerStop(source)) {
      List<String> inner = target.surfaces().subList(0, Math.max(0, target.size() - 1));
      poll.vote(Topic.INNER_STOP, Topic.ANY, Lists.any(inner, word -> strength(word) >= 0));
    }
  }

  private static boolean hasInnerStop(Sentence source) {
    return IntStream.range(2, source.size() - 1)
        .anyMatch(
            index ->
                source.token(index).word().equals(".")
                    && Character.isUpperCase(source.token(index + 1).surface().charAt(0)));
  }

  static void apply(TargetText draft, Habits habits) {
    draft.passagesBackwards().forEach(passage -> dropEarlyEnds(draft, passage));
    draft.passagesBackwards().forEach(passage -> dropStrays(draft, passage));
    boolean last = true;
    for (TargetText.Passage passage : draft.passagesBackwards()) {
      end(draft, passage, last, habits);
      last = false;
    }
  }

  /**
   * The plain form of the last mark; none after a word; null where a bracket or tag may hide one.
   */
  private static @Nullable String ending(List<String> words) {
    if (words.size() < 2) {
      return words.isEmpty() || strength(words.get(0)) >= 0 ? null : NONE;
    }
    String last = words.get(words.size() - 1);
    boolean doubled = strength(words.get(words.size() - 2)) >= 0;
    if (strength(last) >= 0) {
      return doubled ? null : MarkForms.plain(last);
    }
    TokenClass type = TokenClass.named(last);
    boolean markup =
        type == TokenClass.CLOSE
            || type == TokenClass.TAG
            || type == TokenClass.CHOICE
            || type == TokenClass.ENTITY
            || type == TokenClass.OPEN;
    boolean word = type != null || Character.isLetterOrDigit(last.codePointAt(0));
    return markup || (doubled && !word) || last.endsWith(".") ? null : NONE;
  }

  /** The last word counts too: Japanese puts a full stop after a verb, whatever the source has. */
  private static String[] subjects(String model, List<String> words, String ending) {
    return new String[] {model + " " + words.get(words.size() - (ending.isEmpty() ? 1 : 2)), model};
  }

  private static void end(
      TargetText draft, TargetText.Passage passage, boolean last, Habits habits) {
    List<String> words = draft.words(passage);
    String model = ending(passage.source().words());
    String ending = ending(words);
    int index = passage.to() - 1;
    if (model == null || ending == null || (!ending.isEmpty() && draft.isFixed(index))) {
      return;
    }
    if (!last && (model.isEmpty() || !Characters.endsSentence(model))) {
      return;
    }
    Habit habit = habits.find(Topic.FINAL_MARK, subjects(model, words, ending));
    // Only a firm habit may cost a question its mark, or an exclamation.
    boolean lost =
        (ending.isEmpty() || ending.equals("."))
            && (model.equals("?") || model.equals("!"))
            && !Lists.any(words, word -> model.equals(MarkForms.plain(word)));
    String wanted = lost ? model : ending;
    if (habit != null && (habit.firm() || (lost && !habit.answer().isEmpty()))) {
      wanted = habit.answer();
    }
    // A sentence that another follows needs its stop, even if the team ends labels without one.
    if (!last && wanted.isEmpty() && habit != null && separatesSentences(habits)) {
      wanted = model;
    }
    if (wanted.equals(ending)) {
      return;
    }
    if (!ending.isEmpty()) {
      draft.remove(index--);
    }
    if (!wanted.isEmpty()) {
      draft.insert(index + 1, wanted);
    }
  }

  /** Thai has no stop between sentences, which a memory without such pairs shows by having none. */
  private static boolean separatesSentences(Habits habits) {
    boolean spaced = habits.holds(Topic.SPACE, Junction.UNSPACED_WORDS.subjects()[0], true);
    return habits.holds(
        Topic.INNER_STOP, Topic.ANY, spaced || habits.holds(Topic.INNER_STOP, ".", false));
  }

  /** A piece from the end of an example brings its full stop into the middle of a sentence. */
  private static void dropEarlyEnds(TargetText draft, TargetText.Passage passage) {
    List<String> source = passage.source().surfaces();
    if (Lists.any(source.subList(0, source.size() - 1), Characters::endsSentence)) {
      return;
    }
    for (int index = passage.to() - 2; index > passage.from(); index--) {
      String mark = draft.surface(index);
      boolean abbreviates = mark.equals(".") && draft.surface(index - 1).length() <= ABBREVIATION;
      // Where the piece goes on after it, the example itself had two sentences for one.
      boolean endsPiece = draft.word(index + 1).gap() == OutputWord.Gap.UNKNOWN;
      boolean wordFollows = Character.isLetterOrDigit(draft.surface(index + 1).codePointAt(0));
      if (Characters.endsSentence(mark)
          && !abbreviates
          && endsPiece
          && wordFollows
          && !endsVerb(draft, index)) {
        draft.remove(index);
      }
    }
  }

  /** A Japanese sentence that has reached its verb is complete, and what follows is another. */
  private static boolean endsVerb(TargetText draft, int stop) {
    int last = Characters.before(draft.surface(stop - 1), draft.surface(stop - 1).length());
    return Character.UnicodeScript.of(last) == Character.UnicodeScript.HIRAGANA;
  }

  /** Drops the marks that stand where the source has none, and no writer would put one. */
  private static void dropStrays(TargetText draft, TargetText.Passage passage) {
    List<String> source = passage.source().surfaces();
    for (int index = 0; index < source.size(); index++) {
      if (stray(index == 0 ? "" : source.get(index - 1), source.get(index)) != Stray.NEITHER) {
        return;
      }
    }
    for (int index = passage.from(), to = passage.to(); index < to && to - passage.from() > 1; ) {
      Stray stray =
          stray(index == passage.from() ? "" : draft.surface(index - 1), draft.surface(index));
      int first = stray == Stray.RIGHT ? index : index - 1;
      int count = stray == Stray.BOTH ? 2 : 1;
      if (stray == Stray.NEITHER || draft.isFixed(first) || count == to - passage.from()) {
        index++;
        continue;
      }
      for (; count > 0; count--, to--) {
        draft.remove(first);
      }
      index = first;
    }
  }

  /** Which of two neighbouring words is a mark too many. */
  private enum Stray {
    NEITHER,
    LEFT,
    RIGHT,
    BOTH
  }

  /** {@code left} is empty at the start of a part. */
  private static Stray stray(String left, String right) {
    boolean opens = left.isEmpty() || "(（「『《„".contains(left);
    if (!left.isEmpty()
        && !left.equals(right)
        && Brackets.isPair(left, right)
        && !"“«»".contains(right)) {
      return Stray.BOTH;
    }
    if (left.equals("“") && right.equals("”")) {
      return Stray.BOTH;
    }
    int before = strength(left);
    int after = strength(right);
    int strongest = ORDER.size() - 1;
    if (after >= 0 && after < strongest && opens) {
      return Stray.RIGHT;
    }
    // The dot of "etc.," is the word's own, and an ellipsis may stand beside anything.
    if (before >= 0
        && after >= 0
        && !(left.equals(".") && after < before)
        && Math.max(before, after) < strongest) {
      return before < after ? Stray.LEFT : Stray.RIGHT;
    }
    return before == 0 && ")）".contains(right) ? Stray.LEFT : Stray.NEITHER;
  }

  private static int strength(String surface) {
    String plain = MarkForms.plain(surface);
    return plain == null ? -1 : ORDER.indexOf(plain);
  }
}
