package org.precedent.text.render;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.OutputWord;
import org.precedent.text.Tokens;
import org.precedent.text.WordLists;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/**
 * Gives a word the form that its neighbour asks for: French d’ouvrir, English "an image", a Korean
 * particle after a name. Elided forms show themselves by their apostrophe, and a language's data
 * may name other families of forms. When each form is used is always learned.
 */
final class Alternations {
  /** Those of the Latin, Cyrillic and Greek scripts, without their accents. */
  private static final String VOWELS = "aeiouæøœаеиоуыэαεηιουω";

  /** These letters start a vowel in one word and a consonant in the next. */
  private static final String UNCERTAIN = "hy";

  /** A word that elides stands before a vowel less than once in so many times. */
  private static final int RARELY = 12;

  private final Habits habits;
  private final Map<String, String> fusions;
  private final Set<String> suffixes = new HashSet<>();

  Alternations(Language target, Habits habits) {
    this.habits = habits;
    WordLists lists = WordLists.of(target);
    fusions = lists.map("fusions");
    families(lists, "suffix-forms").forEach(suffixes::addAll);
  }

  private static List<List<String>> families(WordLists lists, String name) {
    return Lists.map(lists.list(name), family -> List.of(family.split("/")));
  }

  static void learn(Neighbours neighbours, Language target, Habits background, Poll poll) {
    WordLists lists = WordLists.of(target);
    List<List<String>> families = families(lists, "forms");
    families.addAll(elisions(neighbours, background, poll));
    for (List<String> family : families) {
      for (String member : family) {
        Neighbours.Word form = neighbours.find(member);
        if (form != null) {
          form.followers.keySet().forEach(next -> vote(family, form, next.text, true, poll));
        }
      }
    }
    for (List<String> family : families(lists, "suffix-forms")) {
      for (Neighbours.Word host : neighbours.words()) {
        for (String member : family) {
          Neighbours.Word form = neighbours.find(member);
          if (form != null && Neighbours.TIGHT.equals(host.followers.get(form))) {
            vote(family, form, host.text, false, poll);
          }
        }
      }
    }
  }

  /** Pairs such as de and d’, of which the first avoids vowels. French "si" is no form of s’. */
  private static List<List<String>> elisions(Neighbours neighbours, Habits background, Poll poll) {
    List<List<String>> found = new ArrayList<>();
    for (Neighbours.Word elided : neighbours.words()) {
      for (char vowel : isElided(elided.text) ? "aeio".toCharArray() : new char[0]) {
        Neighbours.Word full = neighbours.find(elided.text.replace('\'', vowel));
        if (full == null || !background.holds(Topic.ELIDES, full.text, true)) {
          continue;
        }
        Set<Neighbours.Word> next = full.followers.keySet();
        long vowels = next.stream().filter(word -> sound(word.text).equals("vowel")).count();
        boolean elides = next.size() > 1 && vowels * RARELY < next.size();
        if (elides || vowels > 1) {
          poll.vote(Topic.ELIDES, full.text, elides);
        }
        if (elides) {
          found.add(List.of(full.text, elided.text));
        }
      }
    }
    return found;
  }

  static boolean isElided(String word) {
    return word.length() > 1 && word.endsWith("'") && Character.isLetter(word.charAt(0));
  }

  private static void vote(
      List<String> family, Neighbours.Word form, String neighbour, boolean follows, Poll poll) {
    String answer = form.surface.toLowerCase(Locale.ROOT);
    for (String member : isWordOrValue(neighbour) ? family : List.<String>of()) {
      poll.vote(Topic.FORM_BESIDE_WORD, member + " " + neighbour, answer);
      for (String subject : sounds(member, neighbour, follows)) {
        poll.vote(Topic.FORM_BESIDE_SOUND, subject, answer);
      }
    }
  }

  private static boolean isWordOrValue(String word) {
    return Character.isLetter(word.charAt(0)) || Junction.isValue(word);
  }

  /** A word beside its neighbour's two nearest letters, the nearest, and that letter's kind. */
  private static String[] sounds(String word, String neighbour, boolean follows) {
    int two = Math.min(2, neighbour.length());
    String near =
        follows
            ? neighbour.substring(0, two)
            : new StringBuilder(neighbour).reverse().substring(0, two);
    return Stream.of(near, near.substring(0, 1), sound(near))
        .distinct()
        .map(context -> word + " " + context)
        .toArray(String[]::new);
  }

  /** The kind of a word's first sound. A placeholder counts as a consonant. */
  static String sound(String word) {
    char letter = Normalizer.normalize(word.substring(0, 1), Normalizer.Form.NFD).charAt(0);
    if (UNCERTAIN.indexOf(letter) >= 0) {
      return "uncertain";
    }
    return VOWELS.indexOf(letter) >= 0 ? "vowel" : "consonant";
  }

  void apply(TargetText draft) {
    for (int right = draft.size() - 1; right > 0; right--) {
      // A copy stands where its example had another word.
      if (!draft.followsAsInExample(right) || draft.origin(right) >= 0) {
        boolean suffix = suffixes.contains(draft.word(right).word());
        if (suffix && draft.origin(right - 1) >= 0) {
          choose(draft, right, right - 1);
        } else if (!suffixes.contains(draft.word(right - 1).word())) {
          choose(draft, right - 1, right);
        }
        fuse(draft, right);
      }
    }
  }

  private void choose(TargetText draft, int index, int beside) {
    String word = draft.word(index).word();
    String neighbour = draft.word(beside).word();
    if (draft.origin(index) >= 0 || !isWordOrValue(neighbour)) {
      return;
    }
    Habit habit = habits.find(Topic.FORM_BESIDE_WORD, word + " " + neighbour);
    for (String subject : habit == null ? sounds(word, neighbour, beside > index) : new String[0]) {
      // Before a consonant, either of le and la is better than l’.
      Habit usual = habits.find(Topic.FORM_BESIDE_SOUND, subject);
      if (usual != null && (usual.firm() || isElided(word))) {
        habit = usual;
        break;
      }
    }
    if (habit != null && !Tokens.wordOf(habit.answer()).equals(word)) {
      draft.respell(index, habit.answer());
      draft.setKnownGap(Math.max(index, beside), OutputWord.Gap.UNKNOWN);
    }
  }

  /** Writes two words as the one that the language has for them, as "du" for "de le". */
  private void fuse(TargetText draft, int right) {
    String fused = fusions.get(draft.word(right - 1).word() + "+" + draft.word(right).word());
    if (fused != null && draft.origin(right) < 0 && draft.origin(right - 1) < 0) {
      draft.respell(right - 1, fused);
      draft.remove(right);
    }
  }
}
