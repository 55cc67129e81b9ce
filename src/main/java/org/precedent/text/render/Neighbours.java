package org.precedent.text.render;

import it.unimi.dsi.fastutil.objects.Reference2ObjectLinkedOpenHashMap;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Characters;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/**
 * Which words meet in a memory's translations, and how. It is gathered in one pass, and all that
 * {@link Seams} knows is learned from it. Two words that meet count once however often they do,
 * since a new pair behaves like the rare ones.
 */
final class Neighbours {
  static final String SPACE = " ";
  static final String TIGHT = "";
  static final String HYPHEN = "-";

  /** A word, with what the examples show of its surroundings. */
  static final class Word {
    final String text;

    /** The word as written, in lower case if it ever is. */
    String surface;

    /** The words that follow it, each with what stands between the two. */
    final Map<Word, String> followers = new Reference2ObjectLinkedOpenHashMap<>(2);

    int count;
    int predecessors;
    int clausesStarted;
    int clausesEnded;

    private Word(Token token) {
      text = token.word();
      surface = token.surface();
    }

    boolean isLetters() {
      return Character.isLetter(text.charAt(0));
    }
  }

  private final Map<String, Word> words = new LinkedHashMap<>();

  void add(Sentence target) {
    Word previous = null;
    for (int index = 0; index < target.size(); index++) {
      Token token = target.token(index);
      if (Characters.isStop(token.surface())) {
        previous = null;
        continue;
      }
      boolean tight = index > 0 && !target.hasSpaceBefore(index);
      if (token.word().equals(HYPHEN) && tight) {
        continue;
      }
      Word word = count(token);
      if (previous == null) {
        word.clausesStarted++;
      } else {
        boolean hyphen = target.token(index - 1).word().equals(HYPHEN);
        String joint = !tight ? SPACE : hyphen ? HYPHEN : TIGHT;
        word.predecessors += previous.followers.putIfAbsent(word, joint) == null ? 1 : 0;
      }
      if (index + 1 == target.size() || endsClause(target.token(index + 1).surface())) {
        word.clausesEnded++;
      }
      previous = word;
    }
  }

  private Word count(Token token) {
    Word word = words.computeIfAbsent(token.word(), text -> new Word(token));
    if (Character.isLowerCase(token.surface().charAt(0))) {
      word.surface = token.surface();
    }
    word.count++;
    return word;
  }

  /** Whether a mark ends the clause before it. */
  static boolean endsClause(String surface) {
    return Characters.isStop(surface) || surface.equals(")") || surface.equals("）");
  }

  /** All words, in the order in which they first occur. */
  Collection<Word> words() {
    return words.values();
  }

  @Nullable Word find(String word) {
    return words.get(word);
  }
}
