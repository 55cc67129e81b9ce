package org.precedent.search;

import java.util.List;
import java.util.function.Predicate;
import org.precedent.corpus.Vocabulary;
import org.precedent.syntax.Tree;
import org.precedent.text.Characters;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/**
 * A sentence as an engine gets it. One thread uses it at a time.
 *
 * @param words for each token, the id under which to look it up in the examples. It is {@link
 *     Vocabulary#UNKNOWN} where no example may translate it, as in a glossary term, and the id of
 *     another form of the word where the examples hold only that.
 * @param tree the parse, not binarised
 * @param vocabulary numbers the target words of this sentence's rules
 * @param entries translations from outside the examples; every token has one of its own
 */
public record Input(
    Sentence sentence,
    int[] words,
    Tree tree,
    Vocabulary.Extension vocabulary,
    List<Entry> entries) {

  /**
   * A dictionary's or glossary's translation of tokens {@code from} to {@code to - 1}, or a copy.
   *
   * @param rank its place among the dictionary's translations, from 0
   */
  public record Entry(int from, int to, int rank, Citation citation) {
    /** The rank of an entry that is the only way to translate its tokens. */
    public static final int ONLY = -1;

    /** The rank of a copy whose word the examples may supply too, but never translate. */
    public static final int KEPT = -2;

    public Citation.Kind kind() {
      return citation.kind();
    }

    /** The log of its place counted from 1, which is 0 for a first or only translation. */
    public double logRank() {
      return Math.log1p(Math.max(0, rank));
    }
  }

  public int size() {
    return words.length;
  }

  /** Whether a token is no placeholder, and the examples or a dictionary entry can translate it. */
  public boolean isTranslatable(int token) {
    return sentence.token(token).kind() != Token.Kind.PROTECTED
        && (words[token] >= 0 || hasEntry(token, e -> e.kind() == Citation.Kind.DICTIONARY));
  }

  /** Whether a token has a capital that neither starts the sentence nor is a heading's. */
  public boolean looksLikeName(int token) {
    Token word = sentence.token(token);
    return word.isName()
        || (token > 0
            && Character.isUpperCase(word.surface().charAt(0))
            && (word.surface().length() == 1 || !sentence.isInTitleCase()));
  }

  /**
   * Whether a token belongs to a glossary's term or to text that is kept whole, for which there is
   * no choice.
   */
  public boolean isFixed(int token) {
    return hasEntry(token, e -> e.rank == Entry.ONLY);
  }

  /**
   * Whether a translation must hold a token's own word, as it must an acronym that the team keeps.
   */
  public boolean isKept(int token) {
    return hasEntry(token, e -> e.rank == Entry.KEPT);
  }

  /** Whether the dictionary translates this token by itself. */
  public boolean isInDictionary(int token) {
    return hasEntry(token, e -> e.kind() == Citation.Kind.DICTIONARY && e.to == token + 1);
  }

  private boolean hasEntry(int from, Predicate<Entry> test) {
    for (int index = 0; index < entries.size(); index++) {
      if (entries.get(index).from == from && test.test(entries.get(index))) {
        return true;
      }
    }
    return false;
  }

  /** The rule that an entry stands for. */
  public Rule rule(Entry entry, float[] features) {
    List<OutputWord> target = entry.citation().words();
    int[] ids = new int[target.size()];
    for (int index = 0; index < ids.length; index++) {
      ids[index] = vocabulary.id(target.get(index).word());
    }
    return new Rule(ids, features, entry::citation);
  }

  /** Whether a token is a plain word: no name, code or glossary term, and letters only. */
  public boolean isOrdinary(int token) {
    return isTranslatable(token)
        && !isFixed(token)
        && !looksLikeName(token)
        && Characters.areLetters(sentence.token(token).word());
  }
}
