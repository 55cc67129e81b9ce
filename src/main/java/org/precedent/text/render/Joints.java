package org.precedent.text.render;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.OutputWord;
import org.precedent.text.TokenClass;
import org.precedent.text.Tokens;
import org.precedent.text.WordLists;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.LetterCase;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/**
 * Writes two words as one where the examples do. A particle leans on whatever precedes it, as in
 * Dropbox에. Two nouns form a compound, as the first of them does with others: Dateipfad, AAC-Profil
 * or Abrechnungsdatum. A language without compounds has no votes for any.
 */
final class Joints {
  /** Stands in an answer before the letters that link the parts of a closed compound. */
  private static final String CLOSED = "+";

  private static final int MIN_PART = 3;

  /** No longer word is taken apart, which bounds the work on it. */
  private static final int MAX_COMPOUND = 40;

  /** So many last letters tell which link a rare word takes, as German -ung takes s. */
  private static final int ENDING = 3;

  /** In a language with closed compounds, at least one in so many words is two others. */
  private static final int COMPOUND_SHARE = 12;

  private record Compound(Neighbours.Word modifier, Neighbours.Word head, String joint) {}

  private final Habits habits;
  private final boolean hasCapitalNouns;

  Joints(Language language, Habits habits) {
    this.habits = habits;
    hasCapitalNouns = WordLists.of(language).has("capital-nouns");
  }

  static void learn(Neighbours neighbours, Language language, Poll poll) {
    learnLeaning(neighbours, poll);
    List<String> links = new ArrayList<>(List.of(""));
    links.addAll(WordLists.of(language).list("linking-letters"));
    List<Compound> compounds = new ArrayList<>();
    int closed = 0;
    for (Neighbours.Word word : neighbours.words()) {
      if (isPart(word.text)) {
        Compound split = split(word.text, neighbours, links);
        if (split != null) {
          compounds.add(split);
          closed +=
              split.modifier().text.length() > MIN_PART && split.head().text.length() > MIN_PART
                  ? 1
                  : 0;
        }
        word.followers.forEach(
            (next, joint) -> {
              if (joint.equals(Neighbours.HYPHEN) && isPart(next.text)) {
                compounds.add(new Compound(word, next, joint));
              }
            });
      }
    }
    if (closed * COMPOUND_SHARE >= neighbours.words().size() && closed > 1) {
      poll.vote(Topic.COMPOUNDS, Topic.ANY, true);
    }
    for (Compound compound : compounds) {
      Neighbours.Word modifier = compound.modifier();
      String pair = modifier.text + " " + compound.head().text;
      poll.vote(Topic.JOINT, pair, compound.joint());
      if (Neighbours.SPACE.equals(modifier.followers.get(compound.head()))) {
        poll.vote(Topic.JOINT, pair, Neighbours.SPACE);
      }
      for (String subject : subjects(modifier.surface)) {
        poll.vote(Topic.JOINT_OF_KIND, subject, compound.joint());
      }
    }
  }

  /** The two words that make up a word, with the longest last part; or null. */
  private static @Nullable Compound split(String word, Neighbours neighbours, List<String> links) {
    for (int cut = MIN_PART; cut <= word.length() - MIN_PART; cut++) {
      Neighbours.Word head = neighbours.find(word.substring(cut));
      for (int link = 0; head != null && link < links.size(); link++) {
        int end = cut - links.get(link).length();
        boolean fits = end >= MIN_PART && word.startsWith(links.get(link), end);
        Neighbours.Word modifier = fits ? neighbours.find(word.substring(0, end)) : null;
        if (modifier != null) {
          return new Compound(modifier, head, CLOSED + links.get(link));
        }
      }
    }
    return null;
  }

  private static boolean isPart(String word) {
    return word.length() >= MIN_PART
        && word.length() <= MAX_COMPOUND
        && Characters.areLetters(word);
  }

  /** The first part of a compound itself, and then its ending. */
  private static String[] subjects(String modifier) {
    String word = Tokens.wordOf(modifier);
    return new String[] {word, "-" + word.substring(Math.max(0, word.length() - ENDING))};
  }

  /** Counts the gaps before each word that ever follows a name or a value without a space. */
  private static void learnLeaning(Neighbours neighbours, Poll poll) {
    Set<Neighbours.Word> leaning = new HashSet<>();
    for (Neighbours.Word word : neighbours.words()) {
      for (Map.Entry<Neighbours.Word, String> next : word.followers.entrySet()) {
        if (next.getValue().isEmpty() && mayLean(word.text, next.getKey().text)) {
          leaning.add(next.getKey());
        }
      }
    }
    for (Neighbours.Word word :
        leaning.isEmpty() ? List.<Neighbours.Word>of() : neighbours.words()) {
      for (Map.Entry<Neighbours.Word, String> next : word.followers.entrySet()) {
        String text = next.getKey().text;
        if (leaning.contains(next.getKey()) && mayLean(word.text, text)) {
          for (String subject : leaningSubjects(word.text, text)) {
            poll.vote(Topic.LEANS, subject, next.getValue().isEmpty());
          }
        }
      }
    }
  }

  private static boolean mayLean(String host, String word) {
    boolean letters =
        Character.isLetter(word.charAt(0)) || (word.startsWith("'") && word.length() > 1);
    return letters
        && !Alternations.isElided(host)
        && (Character.isLetterOrDigit(host.charAt(0))
            || Junction.isValue(host)
            || host.equals(TokenClass.CLOSE.word())
            || ")]”’»".contains(host));
  }

  /** Korean 이 is a particle after a Latin name, and the word "this" after a Korean word. */
  private static String[] leaningSubjects(String host, String word) {
    Character.UnicodeScript script = Character.UnicodeScript.of(host.charAt(0));
    String exact = script + " " + word;
    return script == Character.UnicodeScript.of(word.charAt(0))
        ? new String[] {exact}
        : new String[] {exact, word};
  }

  void apply(TargetText draft) {
    Map<Integer, Integer> cuts = draft.cuts();
    for (int right = draft.size() - 1; right > 0; right--) {
      String host = draft.word(right - 1).word();
      String word = draft.word(right).word();
      if (cuts.containsKey(right) || draft.isFixed(right) || draft.followsAsInInput(right)) {
        continue;
      }
      if (!draft.followsAsInExample(right) && mayLean(host, word) && leans(draft, right)) {
        draft.setGap(right, "");
        continue;
      }
      boolean hyphen = right > 1 && host.equals(Neighbours.HYPHEN) && draft.gap(right).isEmpty();
      int left = right - (hyphen ? 2 : 1);
      String joint = mayCompound(draft, left, right) ? joint(draft, left, right) : null;
      if (joint != null && !joint.isBlank()) {
        join(draft, left, right, joint);
        right = left + 1;
      }
    }
  }

  /** The "s" of "%ds" follows a number, but never runs into a word of its own alphabet. */
  private boolean leans(TargetText draft, int index) {
    String host = draft.word(index - 1).word();
    String word = draft.word(index).word();
    boolean sameAlphabet =
        LetterCase.of(host) != LetterCase.NONE
            && !Junction.isValue(host)
            && Character.isLowerCase(word.charAt(0));
    // A word that began its example, or that translates "this", is no particle.
    if (sameAlphabet || draft.word(index).initial() || draft.word(index).tag().equals("DT")) {
      return false;
    }
    Habit habit = habits.find(Topic.LEANS, leaningSubjects(host, word));
    return habit != null && habit.isYes();
  }

  /** Two words of different pieces may be a compound if they translate one. */
  private boolean mayCompound(TargetText draft, int left, int right) {
    OutputWord first = draft.word(left);
    OutputWord second = draft.word(right);
    boolean hyphenated =
        first.link() >= 0
            && second.link() == first.link() + 2
            && draft.source().token(first.link() + 1).word().equals(Neighbours.HYPHEN);
    return !(draft.followsAsInExample(right) && draft.followsAsInExample(left + 1))
        && isNoun(draft, left)
        && isNoun(draft, right)
        && first.link() >= 0
        && (second.link() == first.link() + 1 || second.link() == first.link() || hyphenated)
        && isPart(first.word())
        && isPart(second.word())
        && (hasCapitalNouns || !Leftovers.needsFollower(second.word(), habits));
  }

  /** Where nouns have capitals, a word that is written without one is none. */
  private boolean isNoun(TargetText draft, int index) {
    OutputWord word = draft.word(index);

    boolean lower =
        LetterCase.of(draft.surface(index)) == LetterCase.LOWER
            || Casing.isUsuallyLowerCase(word.word(), habits);
    return word.tag().startsWith("NN") && !(hasCapitalNouns && lower);
  }

  /** What the examples have between the two, or else between the first and other words. */
  private @Nullable String joint(TargetText draft, int left, int right) {
    String modifier = draft.word(left).word();
    String head = draft.word(right).word();
    boolean capital = LetterCase.of(draft.surface(right)) != LetterCase.LOWER;
    Habit known = habits.find(Topic.JOINT, modifier + " " + head);
    if (known != null || !habits.holds(Topic.COMPOUNDS, Topic.ANY, false)) {
      return known == null ? null : known.answer();
    }
    // Without capitals to show the nouns, only a word that starts other compounds may start one.
    boolean named = draft.origin(left) >= 0 || !LetterCase.of(draft.surface(left)).isPlain();
    if (!hasCapitalNouns && !named && habits.find(Topic.JOINT_OF_KIND, modifier) == null) {
      return null;
    }
    Habit usual = habits.find(Topic.JOINT_OF_KIND, subjects(modifier));
    boolean untranslated = draft.origin(left) >= 0 || draft.origin(right) >= 0;
    if (untranslated || usual == null || (capital && !usual.firm())) {
      return capital || untranslated ? Neighbours.HYPHEN : CLOSED;
    }
    return usual.answer();
  }

  /** A name or an untranslated word stays recognisable, so it gets a hyphen at most. */
  private static void join(TargetText draft, int left, int right, String joint) {
    boolean closed =
        joint.startsWith(CLOSED)
            && LetterCase.of(draft.surface(left)).isPlain()
            && !draft.isKept(left);
    if (right - left > 1) {
      draft.remove(left + 1);
    }
    if (closed) {
      draft.setSurface(left + 1, draft.surface(left + 1).toLowerCase(Locale.ROOT));
    }
    draft.setGap(left + 1, closed ? joint.substring(CLOSED.length()) : Neighbours.HYPHEN);
  }
}
