package org.precedent.text.render;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.WordLists;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.LetterCase;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/**
 * Addresses the user as the team does. The phrasebook is polite, with Sie, вы, vous or 您. For a
 * team that says du, ты, tu or 你, pronouns and their verbs are changed to match. The forms are data
 * for each language; the README beside the data names the lists.
 */
final class Voice {
  private static final String FAMILIAR = "familiar";

  /** Only an English source tells whom a text addresses. */
  private final WordLists sourceLists = WordLists.of(Language.ENGLISH);

  private final WordLists lists;
  private final Map<String, String> pronouns;
  private final Map<String, String> subjects;

  Voice(Language target) {
    lists = WordLists.of(target);
    pronouns = lists.map("polite-pronouns");
    subjects = lists.map("polite-subject");
  }

  /** Only where the source says "you" is it certain that Sie means no "they". */
  void observe(Sentence source, Sentence target, Poll poll) {
    if (pronouns.isEmpty() || !has(source, "second-person")) {
      return;
    }
    if (Lists.any(target.words(), lists.list("familiar-pronouns")::contains)) {
      poll.vote(Topic.VOICE, FAMILIAR, true);
    } else if (Lists.any(target.surfaces(), surface -> key(surface) != null)) {
      poll.vote(Topic.VOICE, FAMILIAR, false);
    }
  }

  /** A possessive may need its noun's gender, which the noun's articles show. */
  void learnGenders(Neighbours neighbours, Poll poll) {
    for (String gender : List.of("feminine", "masculine")) {
      for (String article : lists.list(gender)) {
        Neighbours.Word word = neighbours.find(article);
        if (word != null) {
          word.followers
              .keySet()
              .forEach(noun -> poll.vote(Topic.FEMININE, noun.text, gender.equals("feminine")));
        }
      }
    }
  }

  private boolean has(Sentence source, String list) {
    return Lists.any(source.words(), sourceLists.list(list)::contains);
  }

  /** A polite pronoun as the lists write it, or null. Where they have a capital, it is needed. */
  private @Nullable String key(String surface) {
    for (String form : List.of(surface, surface.toLowerCase(Locale.ROOT))) {
      if (pronouns.containsKey(form) || subjects.containsKey(form)) {
        return form;
      }
    }
    return null;
  }

  /** Whether a word is a polite pronoun, written exactly as one. */
  boolean isPoliteForm(String surface) {
    return surface.equals(key(surface));
  }

  /** Whether a word owes its capital to being a polite "you", as Sie does. */
  boolean isPoliteCapital(TargetText draft, int index) {
    return isPoliteForm(draft.surface(index))
        && has(draft.source(), "second-person")
        && !meansAnother(draft, index);
  }

  static boolean isFamiliar(Habits habits) {
    Habit habit = habits.own().find(Topic.VOICE, FAMILIAR);
    return habit != null && habit.firm() && habit.isYes();
  }

  void apply(TargetText draft, Habits habits) {
    if (!isFamiliar(habits)) {
      return;
    }
    PoliteVerbs verbs = new PoliteVerbs(draft, sourceLists, lists, habits);
    for (int index = 0; index < draft.size(); index++) {
      String key = draft.origin(index) < 0 ? key(draft.surface(index)) : null;
      if (key == null || meansAnother(draft, index) || verbs.isInCompound(index)) {
        continue;
      }
      String form =
          subjects.containsKey(key)
              ? verbs.changeWith(index, subjects.get(key))
              : Objects.requireNonNull(pronouns.get(key));
      form = before(form, draft, index + 1, habits);
      if (form.isEmpty()) {
        draft.remove(index--);
      } else {
        // A polite pronoun's capital is no sentence's, so the new word starts without one.
        draft.setSurface(index, form);
        draft.respell(index, form);
      }
    }
    verbs.changeWithoutSubject();
  }

  /** Whether a pronoun stands for "they" or "its", as Sie, Ihre and su may. */
  boolean meansAnother(TargetText draft, int index) {
    if (!lists.has("polite-third-person")) {
      return false;
    }
    OutputWord word = draft.word(index);
    if (word.link() >= 0) {
      return sourceLists.list("third-person").contains(draft.source().token(word.link()).word());
    }
    boolean marked = !word.initial() && LetterCase.of(draft.surface(index)) == LetterCase.CAPITAL;
    return !marked && has(draft.source(), "third-person") && !has(draft.source(), "second-person");
  }

  /**
   * Chooses between two forms by the next word. The second of te/t' stands before a vowel, and that
   * of ton/ta before a feminine noun that starts with none.
   */
  private static String before(String forms, TargetText draft, int next, Habits habits) {
    List<String> choices = List.of(forms.split("/", -1));
    if (choices.size() == 1 || next == draft.size()) {
      return choices.get(0);
    }
    String word = draft.word(next).word();
    boolean vowel = Alternations.sound(word).equals("vowel");
    boolean second =
        Alternations.isElided(choices.get(1))
            ? vowel
            : !vowel && habits.holds(Topic.FEMININE, word, false);
    return choices.get(second ? 1 : 0);
  }
}
