package org.precedent.text.render;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.OutputWord;
import org.precedent.text.WordLists;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.LetterCase;
import org.precedent.text.habits.Topic;

/** Finds the verbs of one draft that address the user politely, and makes them familiar. */
final class PoliteVerbs {
  private final TargetText draft;
  private final WordLists sourceLists;
  private final WordLists lists;
  private final Predicate<String> known;
  private final Endings statements;
  private final Endings commands;

  /** The verbs that have been changed, since a familiar form may end like a polite one. */
  private final Set<String> changed = new HashSet<>();

  PoliteVerbs(TargetText draft, WordLists sourceLists, WordLists lists, Habits habits) {
    this.draft = draft;
    this.sourceLists = sourceLists;
    this.lists = lists;
    known = word -> habits.find(Topic.CASE, word) != null;
    statements = new Endings(lists.list("statements"));
    commands = new Endings(lists.list("commands"));
  }

  /**
   * Changes the verbs of a polite pronoun that may be a subject.
   *
   * @return what the pronoun becomes: {@code subject}, an object's form, or nothing after a command
   */
  String changeWith(int pronoun, String subject) {
    if (is(pronoun - 1, "prepositions")) {
      return form("after-preposition", subject);
    }
    if (isObject(pronoun, subject)) {
      return form("object", subject);
    }
    int verb = pronoun - (!isEdge(pronoun - 1) && word(pronoun - 1).equals("-") ? 2 : 1);
    changeReflexive(pronoun);
    if (isCommand(verb) && isOrdered(verb) && change(verb, commands)) {
      return form("after-command", "");
    }
    boolean found = change(verb, statements) || changeFollowing(pronoun);
    return found || lists.has("verb-last") ? subject : form("object", subject);
  }

  /** Whether a pronoun is part of a noun, as in "rendez-vous". */
  boolean isInCompound(int pronoun) {
    return !isEdge(pronoun - 1) && word(pronoun - 1).equals("-") && is(pronoun - 2, "not-verbs");
  }

  /** An object's clause has another subject, or no verb follows the source's "you". */
  private boolean isObject(int pronoun, String subject) {
    for (int index = pronoun - 1; !opensClause(index); index--) {
      if (is(index, "other-subjects") || word(index).equals(subject)) {
        return true;
      }
    }
    List<String> source = draft.source().words();
    int link = draft.word(pronoun).link();
    if (link <= 0
        || !source.get(link).equals("you")
        || sourceLists.list("before-subjects").contains(source.get(link - 1))) {
      return false;
    }
    return link + 1 == source.size()
        || Characters.isStop(source.get(link + 1))
        || sourceLists.list("after-objects").contains(source.get(link + 1));
  }

  private boolean opensClause(int index) {
    return isEdge(index) || is(index, "conjunctions") || is(index, "subordinators");
  }

  /** In a clause that a conjunction opens, German has its verb last. */
  private boolean changeFollowing(int pronoun) {
    boolean last =
        lists.has("verb-last") && !isEdge(pronoun - 1) && !is(pronoun - 1, "conjunctions");
    boolean found = false;
    for (int index = pronoun + 1; !isEdge(index); index++) {
      boolean placed =
          last
              ? isEdge(index + 1) || is(index + 1, "conjunctions")
              : !found || (!lists.has("verb-last") && follows(index));
      found |= placed && !is(index - 1, "prepositions") && change(index, statements);
    }
    return found || (last && change(pronoun + 1, statements));
  }

  /**
   * Whether a word goes on from a changed verb, as in "вы были отключены" or "ouvrez et fermez".
   */
  private boolean follows(int index) {
    return changed.contains(word(index - 1)) || is(index - 1, "conjunctions");
  }

  private void changeReflexive(int pronoun) {
    Map<String, String> reflexives = lists.map("reflexive");
    for (int index = pronoun + 1; index <= pronoun + 2 && !isEdge(index); index++) {
      String form = reflexives.get(word(index));
      if (form != null) {
        draft.respell(index, form);
      }
    }
  }

  /** Changes the commands and statements that need no pronoun, where the language has such. */
  void changeWithoutSubject() {
    for (int index = 0; index < draft.size(); index++) {
      if (isMarkedVerb(index)) {
        change(index, isSubordinate(index) || is(index, "never-commands") ? statements : commands);
      } else if (lists.has("implied-subject")) {
        boolean stated = isBesideYou(index) && change(index, statements);
        if (!stated && isCommand(index) && startsSentence(index)) {
          change(index, commands);
        }
      }
    }
  }

  /** A polite verb shows itself by its ending, which a noun has only by chance: "в пакете". */
  private boolean isMarkedVerb(int index) {
    String tag = draft.word(index).tag();
    boolean noun =
        tag.startsWith("NN") || is(index - 1, "prepositions") || is(index - 2, "prepositions");
    // The parser takes many a command for a singular noun.
    boolean verb = tag.startsWith("VB") || (isCommand(index) && !tag.equals("NNS"));
    return Lists.any(lists.list("polite-endings"), word(index)::endsWith) && (verb || !noun);
  }

  private boolean isSubordinate(int verb) {
    for (int index = verb - 1; !isEdge(index); index--) {
      if (is(index, "subordinators")) {
        return true;
      }
    }
    return false;
  }

  /** A command starts its clause, but for words such as "please" and "then". */
  private boolean isCommand(int verb) {
    return isEdge(verb - 1) || is(verb - 1, "before-commands") || is(verb - 1, "conjunctions");
  }

  /** "Wählen Sie" may be an order, a question or the second half of "if …, you choose". */
  private boolean isOrdered(int verb) {
    List<String> source = draft.source().words();
    return !source.contains("you")
        || !(isEdge(verb) || is(verb, "never-commands") || isBesideYou(verb) || asks(verb));
  }

  private boolean asks(int from) {
    int end = from;
    while (end + 1 < draft.size() && !Characters.endsSentence(draft.surface(end))) {
      end++;
    }
    return draft.surface(end).equals("?");
  }

  /** Whether a word translates "you", the word after it, or the verb before it in a question. */
  private boolean isBesideYou(int index) {
    int link = draft.word(index).link();
    List<String> source = draft.source().words();
    if (link < 0) {
      return link == OutputWord.UNKNOWN_LINK
          && lists.has("implied-subject")
          && source.contains("you");
    }
    int to = Math.min(source.size(), link + (asks(index) ? 2 : 1));
    return source.subList(Math.max(0, link - 1), to).contains("you");
  }

  /**
   * Where a command looks like a noun or a third person, as in Spanish, it must translate the word
   * that starts a clause of a whole sentence.
   */
  private boolean startsSentence(int index) {
    List<String> source = draft.source().words();
    int link = draft.word(index).link();
    if (link < 0) {
      link = index == 0 ? 0 : -1;
    }
    boolean sentence =
        Lists.any(source, word -> Characters.endsSentence(word) || word.equals("your"));
    return sentence
        && link >= 0
        && !draft.word(index).tag().matches("VB[ZGDN]|NNS|JJ|DT|IN|PRP.?")
        && (link == 0
            || Characters.isStop(source.get(link - 1))
            || sourceLists.list("before-commands").contains(source.get(link - 1)));
  }

  private boolean change(int index, Endings endings) {
    if (isEdge(index) || draft.origin(index) >= 0 || is(index, "not-verbs")) {
      return false;
    }
    // Inside a sentence, a capital of the word's own marks a noun or a name.
    boolean noun =
        !isEdge(index - 1)
            && !draft.word(index).initial()
            && LetterCase.of(draft.surface(index)) != LetterCase.LOWER;
    String form = noun || changed.contains(word(index)) ? null : endings.change(word(index), known);
    if (form == null || form.length() < 2) {
      return false;
    }
    String[] words = form.split("\\+", -1);
    if (!isEdge(index - 1)) {
      draft.setSurface(index, words[0]);
    }
    draft.respell(index, words[0]);
    changed.add(words[0]);
    if (words.length > 1) {
      draft.extend(index, words[1]);
    }
    return true;
  }

  private boolean isEdge(int index) {
    return index < 0
        || index >= draft.size()
        || Neighbours.endsClause(draft.surface(index))
        || "(¿¡–—".contains(draft.surface(index));
  }

  private String word(int index) {
    return draft.word(index).word();
  }

  private boolean is(int index, String list) {
    return !isEdge(index) && lists.list(list).contains(word(index));
  }

  private String form(String list, String otherwise) {
    return lists.list(list).isEmpty() ? otherwise : lists.list(list).get(0);
  }
}
