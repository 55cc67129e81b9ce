package org.precedent.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precedent.corpus.Fragment;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/**
 * Where a rule's words come from.
 *
 * @param example the cited example's id; 0 unless the kind is {@link Kind#EXAMPLE}
 * @param tokens the input tokens that the rule translates itself, in order
 * @param exampleTokens the example's source token for each of those; empty without an example
 * @param words the target's words, without its slots
 * @param links for each word, the index in {@code tokens} of what it translates, or -1
 */
public record Citation(
    Kind kind,
    int example,
    int[] tokens,
    int[] exampleTokens,
    List<OutputWord> words,
    int[] links) {

  /** The sources of a translation's words. */
  public enum Kind {
    EXAMPLE,
    DICTIONARY,
    GLOSSARY,
    COPIED,
    /** A rule that only joins its parts in source order; it has no words and cites nothing. */
    GLUE
  }

  public static final Citation GLUE = of(Kind.GLUE, 0, 0, List.of());

  /** Words for tokens {@code from} to {@code to - 1} that no example gave. */
  public static Citation of(Kind kind, int from, int to, List<OutputWord> words) {
    int[] links = new int[words.size()];
    Arrays.fill(links, -1);
    int[] tokens = new int[to - from];
    for (int token = from; token < to; token++) {
      tokens[token - from] = token;
    }
    return new Citation(kind, 0, tokens, new int[0], words, links);
  }

  /** Word number {@code index}, with the input token that it translates and that token's tag. */
  public OutputWord linkedWord(int index, List<String> tags) {
    OutputWord word = words.get(index);
    if (kind == Kind.EXAMPLE) {
      return word.withLink(links[index] < 0 ? OutputWord.UNLINKED : tokens[links[index]], tags);
    }
    return words.size() == 1 && tokens.length == 1
        ? word.withLink(tokens[0], tags)
        : word.withLink(word.link(), tags);
  }

  /** A token carried over as it is. */
  public static Citation copy(Sentence sentence, int index) {
    Token token = sentence.token(index);
    OutputWord word =
        new OutputWord(token.word(), token.surface(), index, OutputWord.Gap.UNKNOWN, false);
    return of(Kind.COPIED, index, index + 1, List.of(word));
  }

  /**
   * Cites a fragment. A target word that is the same as the input word it translates, as
   * placeholders and names are, becomes a copy of it.
   *
   * @param tokens the input token for each of the fragment's source words
   */
  public static Citation of(Fragment fragment, int[] tokens, Input input) {
    int[] target = fragment.target();
    List<OutputWord> words = new ArrayList<>();
    int[] links = new int[target.length];
    for (int index = 0; index < target.length; index++) {
      if (target[index] >= 0) {
        int link = fragment.linkOf(index);
        boolean same = link >= 0 && input.words()[tokens[link]] == target[index];
        links[words.size()] = link;
        words.add(fragment.outputWord(index, same ? tokens[link] : -1, input.vocabulary()));
      }
    }
    return new Citation(
        Kind.EXAMPLE,
        fragment.example().id(),
        tokens,
        fragment.sourceTokens(),
        words,
        Arrays.copyOf(links, words.size()));
  }
}
