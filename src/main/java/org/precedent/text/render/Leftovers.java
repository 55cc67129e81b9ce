package org.precedent.text.render;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.Negations;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.WordLists;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/**
 * Drops a function word that has lost the word it leant on. "Deactivate" is cut from its example as
 * "Désactiver le", though no translation ends a clause with "le", as none starts one with 的.
 */
final class Leftovers {
  private static final String START = "start ";
  private static final String END = "end ";
  private static final String TWICE = "twice ";
  private static final String PARTICLE = "particle ";

  /** A function word is short, and has many different neighbours. */
  private static final int MAX_LETTERS = 5;

  private static final int MAX_UNSPACED_LETTERS = 2;
  private static final int MIN_NEIGHBOURS = 3;

  /** A shorter word ends another by chance. */
  private static final int MIN_HEAD = 4;

  /** In a larger memory it meets at least one in so many of all the words. */
  private static final int REACH = 200;

  /** A word that stands at an edge less than once in so many times does it by a slip. */
  private static final int RARELY = 50;

  /** One character that follows so many words and starts no clause is a particle, as 的 is. */
  private static final int PARTICLE_HOSTS = 50;

  private final Habits habits;
  private final List<String> functionWords;

  Leftovers(Language source, Habits habits) {
    this.habits = habits;
    functionWords = WordLists.of(source).list("function-words");
  }

  static void learn(Neighbours neighbours, Habits background, Poll poll) {
    int many = Math.max(MIN_NEIGHBOURS, neighbours.words().size() / REACH);
    for (Neighbours.Word word : neighbours.words()) {
      if (word.isLetters() && isShort(word.text)) {
        vote(START, word, word.clausesStarted, word.predecessors >= many, background, poll);
        int followers =
            word.followers.size()
                - Collections.frequency(word.followers.values(), Neighbours.HYPHEN);
        vote(END, word, word.clausesEnded, followers >= many, background, poll);
      }
      if (word.predecessors >= PARTICLE_HOSTS
          && word.text.length() == 1
          && Characters.isUnspaced(word.text.charAt(0))) {
        poll.vote(Topic.PLACE, PARTICLE + word.text, true);
      }
      if (word.followers.containsKey(word)) {
        poll.vote(Topic.PLACE, TWICE + word.text, true);
      }
    }
  }

  private static boolean isShort(String word) {
    if (Characters.any(word, Character::isIdeographic)) {
      return word.length() == 1;
    }
    return word.length()
        <= (Characters.isUnspaced(word.charAt(0)) ? MAX_UNSPACED_LETTERS : MAX_LETTERS);
  }

  /** A few examples that lack a word at an edge prove nothing against a background that has it. */
  private static void vote(
      String edge, Neighbours.Word word, int times, boolean common, Habits background, Poll poll) {
    String subject = edge + word.text;
    if (times * RARELY > word.count) {
      poll.vote(Topic.PLACE, subject, true);
    } else if (common && !background.holds(Topic.PLACE, subject, false)) {
      poll.vote(Topic.PLACE, subject, false);
    }
  }

  void apply(TargetText draft) {
    for (int index = draft.size() - 1; index >= 0 && draft.size() > 1; index--) {
      boolean ends = endsTooSoon(draft, index);
      boolean dangles = (ends || startsTooLate(draft, index)) && canBeSpared(draft, index, ends);
      if (draft.origin(index) < 0 && (dangles || isSaidTwice(draft, index))) {
        draft.remove(index);
      }
    }
  }

  /** Where an example's links miss a word, two pieces both bring it: "Fälligkeitsdatum Datum". */
  private boolean isSaidTwice(TargetText draft, int index) {
    if (index == 0 || draft.followsAsInExample(index) || draft.followsSentence(index)) {
      return false;
    }
    OutputWord first = draft.word(index - 1);
    OutputWord second = draft.word(index);
    List<String> source = draft.source().words();
    boolean asInSource =
        first.link() >= 0
            && second.link() >= 0
            && first.link() != second.link()
            && source.get(first.link()).equals(source.get(second.link()));
    boolean endsCompound =
        second.word().length() >= MIN_HEAD
            && first.word().endsWith(second.word())
            && second.tag().startsWith("NN")
            && habits.holds(Topic.COMPOUNDS, Topic.ANY, false);
    return (endsCompound || first.word().equals(second.word()))
        && Character.isLetter(second.word().charAt(0))
        && !asInSource
        && !habits.holds(Topic.PLACE, TWICE + second.word(), false);
  }

  private boolean endsTooSoon(TargetText draft, int index) {
    int next = index + 1;
    boolean last =
        next == draft.size()
            || (!draft.followsAsInExample(next) && Neighbours.endsClause(draft.surface(next)));
    boolean hyphenated = index > 0 && draft.surface(index - 1).equals(Neighbours.HYPHEN);
    return last && !hyphenated && needsFollower(draft.word(index).word(), habits);
  }

  /** Whether a word is one that ends no clause, as an article or a preposition is. */
  static boolean needsFollower(String word, Habits habits) {
    return !habits.holds(Topic.PLACE, END + word, true);
  }

  private boolean startsTooLate(TargetText draft, int index) {
    OutputWord word = draft.word(index);
    // After a narrow comma, the clause that an aside interrupted may go on.
    boolean first =
        index == 0
            || (Characters.isStop(draft.surface(index - 1))
                && !draft.surface(index - 1).equals(","));
    return first
        && !word.initial()
        && !draft.followsAsInExample(index)
        && !habits.holds(Topic.PLACE, START + word.word(), true);
  }

  /** Whether the draft says all that the source does without this word. */
  private boolean canBeSpared(TargetText draft, int index, boolean atEnd) {
    int link = draft.word(index).link();
    Sentence source = draft.source();
    if (link == OutputWord.UNLINKED) {
      // The word may translate one to which the alignment gave none, as in "Sort by".
      int edge = atEnd ? source.size() - 1 : 0;
      edge -= edge > 0 && Characters.isStop(source.token(edge).surface()) ? 1 : 0;
      return (saysLittle(source, edge) || draft.translations(edge) > 0)
          && IntStream.range(0, source.size())
              .noneMatch(
                  token -> Negations.denies(source, token) && draft.translations(token) == 0);
    }
    // A particle says nothing without the word that it follows.
    boolean particle =
        !atEnd && habits.holds(Topic.PLACE, PARTICLE + draft.word(index).word(), false);
    return link >= 0
        && !Negations.denies(source, link)
        && (particle || saysLittle(source, link) || hasLongerTranslation(draft, index));
  }

  /** Of two words that translate one, the longer carries the meaning. */
  private static boolean hasLongerTranslation(TargetText draft, int index) {
    OutputWord word = draft.word(index);
    return IntStream.range(0, draft.size())
        .mapToObj(draft::word)
        .anyMatch(
            other -> other.link() == word.link() && other.word().length() > word.word().length());
  }

  private boolean saysLittle(Sentence source, int token) {
    return functionWords.contains(source.token(token).word());
  }
}
