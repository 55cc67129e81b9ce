package org.precedent.decoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.precedent.context.Swaps;
import org.precedent.context.Tagged;
import org.precedent.lexical.Correspondence;
import org.precedent.lexical.Polarity;
import org.precedent.lexical.Usages;
import org.precedent.search.Citation;
import org.precedent.search.Input;
import org.precedent.snapshot.Snapshot;
import org.precedent.syntax.Tree;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.render.Rendered;

/**
 * One part's translation, held against how all the examples use its words. It does not depend on
 * the engine. Doubts and confidence are both read from it.
 */
final class Grounding {
  final Wording wording;
  final Sentence source;
  final Correspondence words;
  final Polarity polarity;

  /** The id of each word of the translation. */
  final int[] target;

  private final Rendered rendered;
  private final int firstWord;
  private final Swaps swaps;

  /** By source token: the citation that translates it. */
  private final Citation[] citations;

  /** By source token: the first and the last word that translate it, or -1. */
  private final int[] firsts;

  private final int[] lasts;

  /**
   * Two source tokens that head sister nodes, with the order model's probability of their order in
   * the translation.
   */
  record Sisters(int first, int second, double probability) {}

  /** {@code firstWord} is the number of the part's first word in {@code rendered}. */
  Grounding(Wording wording, Rendered rendered, int firstWord, Usages usages, Snapshot snapshot) {
    this.wording = wording;
    this.rendered = rendered;
    this.firstWord = firstWord;
    Input input = wording.input();
    source = input.sentence();
    target =
        wording.words().stream().mapToInt(word -> input.vocabulary().id(word.word())).toArray();
    words =
        new Correspondence(
            usages, source, input.tree().tags(), input.words(), input.vocabulary()::word);
    polarity = new Polarity(words, snapshot.corpus(), source, input.tree().tags());
    swaps = snapshot.contextModels().order().swaps(new Tagged(source, input.tree()));
    citations = new Citation[source.size()];
    Arrays.fill(citations, Citation.GLUE);
    wording
        .citations()
        .forEach(
            citation ->
                IntStream.of(citation.tokens()).forEach(token -> citations[token] = citation));
    firsts = new int[source.size()];
    Arrays.fill(firsts, -1);
    lasts = firsts.clone();
    for (int word = 0; word < target.length; word++) {
      for (int token : tokensOf(word)) {
        firsts[token] = firsts[token] < 0 ? word : firsts[token];
        lasts[token] = word;
      }
    }
  }

  /** The source tokens that a word of the translation is linked to. */
  int[] tokensOf(int word) {
    Wording.WordOrigin origin = wording.origins().get(word);
    Citation citation = origin.citation();
    if (citation.kind() != Citation.Kind.EXAMPLE) {
      return citation.tokens();
    }
    int link = citation.links()[origin.index()];
    return link < 0 ? new int[0] : new int[] {citation.tokens()[link]};
  }

  Citation citationOf(int token) {
    return citations[token];
  }

  /**
   * Whether a token is content that the examples were asked to translate, unlike a name or a
   * glossary's term.
   */
  boolean isTerm(int token) {
    return words.isContent(token) && citations[token].kind() == Citation.Kind.EXAMPLE;
  }

  /** Whether a word stands as it is only because nothing translates it. */
  boolean isUntranslated(int token) {
    Token word = source.token(token);
    if (word.kind() != Token.Kind.WORD
        || word.word().codePoints().filter(Character::isLetter).count() < 2
        || firsts[token] < 0
        || wording.words().get(firsts[token]).copiedFrom() != token) {
      return false;
    }
    return citations[token].kind() == Citation.Kind.COPIED
        && !wording.input().isFixed(token)
        && !word.isName()
        && words.count(token, new int[] {target[firsts[token]]}) == 0;
  }

  /** The words that may translate a token: those of its piece, since a link can be wrong. */
  int[] piece(int token) {
    return IntStream.range(0, target.length)
        .filter(word -> wording.origins().get(word).citation().equals(citations[token]))
        .map(word -> target[word])
        .toArray();
  }

  /**
   * The offsets in the rendered text of a token's translation. Without one, an empty stretch where
   * it would stand.
   */
  int start(int token) {
    return firsts[token] < 0 ? end(token) : wordStart(firsts[token]);
  }

  int end(int token) {
    int linked = token;
    while (linked >= 0 && lasts[linked] < 0) {
      linked--;
    }
    return linked < 0 ? wordStart(0) : wordEnd(lasts[linked]);
  }

  int wordStart(int word) {
    return rendered.start(firstWord + word);
  }

  int wordEnd(int word) {
    return rendered.end(firstWord + word);
  }

  /**
   * The translated sister nodes whose heads come from different pieces, so that no one example
   * orders them.
   */
  List<Sisters> sisters() {
    List<Sisters> found = new ArrayList<>();
    for (Tree node : wording.part().tree().postOrder()) {
      int[] heads =
          node.children().stream().mapToInt(Tree::head).filter(head -> firsts[head] >= 0).toArray();
      for (int second = 1; second < heads.length; second++) {
        for (int first = 0; first < second; first++) {
          int i = heads[first];
          int j = heads[second];
          float logOdds = swaps.ofHeads(i, i + 1, j, j + 1);
          if (logOdds != 0 && !citations[i].equals(citations[j])) {
            found.add(
                new Sisters(i, j, 1 / (1 + Math.exp(firsts[j] < firsts[i] ? -logOdds : logOdds))));
          }
        }
      }
    }
    return found;
  }
}
