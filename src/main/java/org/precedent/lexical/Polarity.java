package org.precedent.lexical;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Vocabulary;
import org.precedent.text.Negations;
import org.precedent.text.Sentence;

/**
 * Tells whether a piece says the opposite of its words in one input. The links cannot tell, since a
 * negation and the word that it denies often share theirs. One thread uses it at a time.
 */
public final class Polarity {
  /**
   * A word is negative in sense, as "invalid" is, if this share of its translations is one
   * negation.
   */
  private static final float NEGATIVE = 0.08f;

  /** A target word with this share of a source word's links is a usual translation of it. */
  private static final double USUAL = 0.1;

  /** A target word that is linked less often than this is a particle. */
  private static final float TELLING = 0.7f;

  private final Correspondence words;
  private final Corpus corpus;

  /** By token: the id of the word that its prefix reverses, such as "saved" for "unsaved". */
  private final int[] opposites;

  /** Some function words deny too: "unless", "except", "before". */
  private final BitSet prepositions = new BitSet();

  public Polarity(Correspondence words, Corpus corpus, Sentence sentence, List<String> tags) {
    this.words = words;
    this.corpus = corpus;
    opposites = new int[sentence.size()];
    for (int token = 0; token < opposites.length; token++) {
      opposites[token] = opposite(sentence.token(token).word());
      prepositions.set(token, tags.get(token).equals("IN"));
    }
  }

  /** A word that is commoner than its stem has a meaning of its own, as "input" has. */
  private int opposite(String word) {
    return Negations.withoutPrefix(word)
        .filter(stem -> count(stem) >= count(word))
        .map(corpus.vocabulary()::id)
        .orElse(Vocabulary.UNKNOWN);
  }

  private int count(String word) {
    int id = corpus.vocabulary().id(word);
    return id < 0 ? 0 : corpus.sourceCount(new int[] {id}, 0, 1);
  }

  /** Whether a target loses a negation of the input's {@code tokens}, or brings one of its own. */
  public boolean reverses(int[] tokens, int[] target) {
    for (int word : target) {
      if (word >= 0 && invents(word, tokens)) {
        return true;
      }
    }
    for (int token : tokens) {
      if (losesNegation(token, target) || losesPrefix(token, tokens, target)) {
        return true;
      }
    }
    return false;
  }

  /**
   * "Could not" is so common that the links make 无法 look like a translation of "could". Each
   * negation of the input brings its own, so only the piece's tokens can account for a sure one. A
   * word that merely accompanies negations needs one anywhere in the input.
   */
  public boolean invents(int word, int[] tokens) {
    Usages.Target target = words.target(word);
    if (!target.denies()) {
      return false;
    }
    int[] negation = {word};
    for (int index = 0; index < (target.negates() ? tokens.length : opposites.length); index++) {
      int token = target.negates() ? tokens[index] : index;
      if (isNegative(token)
          || opposites[token] >= 0
          || ((words.isContent(token) || prepositions.get(token))
              && words.share(token, negation) >= NEGATIVE)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a token is a negation, or a word that the examples translate with one. An auxiliary is
   * not, though Japanese says "must" with two negations that cancel.
   */
  public boolean isNegative(int token) {
    return words.role(token) == WordRole.NEGATION
        || ((words.isContent(token) || prepositions.get(token)) && words.sense(token).isNegative());
  }

  /** Whether a token is negative, and none of some target words is. */
  public boolean losesNegation(int token, int[] target) {
    boolean lost = isNegative(token);
    IntSet standIns =
        words.role(token) == WordRole.NEGATION ? IntSet.of() : words.sense(token).standIns();
    for (int index = 0; lost && index < target.length; index++) {
      int word = target[index];
      lost = word < 0 || !(words.target(word).negates() || standIns.contains(word));
    }
    return lost;
  }

  /** Whether all that stands for a word such as "unsaved" is how the examples translate "saved". */
  private boolean losesPrefix(int token, int[] tokens, int[] target) {
    if (opposites[token] < 0) {
      return false;
    }
    boolean reversed = false;
    for (int word : target) {
      if (word < 0) {
        continue;
      }
      Usages.Target known = words.target(word);
      if (known.negates() || known.denies()) {
        return false;
      }
      if (corpus.lexicon().count(opposites[token], word) > 0
          && corpus.lexicon().forward(opposites[token], word) >= USUAL) {
        reversed = true;
      } else if (known.linked() >= TELLING
          && (words.translates(token, word)
              || IntStream.of(tokens).noneMatch(other -> words.translates(other, word)))) {
        return false;
      }
    }
    return reversed;
  }
}
