package org.precedent.text;

import java.util.List;

/** A text with its tokens. */
public record Sentence(String text, List<Token> tokens) {
  public Sentence {
    tokens = List.copyOf(tokens);
  }

  public int size() {
    return tokens.size();
  }

  public Token token(int index) {
    return tokens.get(index);
  }

  public List<String> words() {
    return Lists.map(tokens, Token::word);
  }

  /** Whether white space stands between a token and the one before it. */
  public boolean hasSpaceBefore(int index) {
    int from = index == 0 ? token(0).start() : token(index - 1).end();
    for (int offset = from; offset < token(index).start(); offset++) {
      if (Character.isWhitespace(text.charAt(offset))
          || Character.isSpaceChar(text.charAt(offset))) {
        return true;
      }
    }
    return false;
  }

  public List<String> surfaces() {
    return Lists.map(tokens, Token::surface);
  }

  /** The white space between a token and the one before it. */
  public String gapBefore(int index) {
    int start = token(index).start();
    return text.substring(Characters.skipSpaceBack(text, start), start);
  }

  /** Tokens {@code from} to {@code to - 1}. Their offsets still point into the whole text. */
  public Sentence slice(int from, int to) {
    return new Sentence(text, tokens.subList(from, to));
  }

  /** Whether more than a word space precedes a token. Two spaces after a sentence are no more. */
  public boolean hasBreakBefore(int index) {
    String gap = gapBefore(index);
    return Characters.holdsControl(gap)
        || (gap.length() > 1 && !Characters.endsSentence(token(index - 1).surface()));
  }

  /** Whether it is written like A Heading in English, where a capital marks no name. */
  public boolean isInTitleCase() {
    int words = 0;
    int capitalised = 0;
    for (Token token : tokens) {
      char first = token.surface().charAt(0);
      boolean isWord = token.kind() == Token.Kind.WORD && Character.isLetter(first);
      boolean isLong = token.surface().length() > "with".length();
      if (isWord && isLong && Character.isLowerCase(first) && !token.isName()) {
        return false;
      }
      words += isWord ? 1 : 0;
      capitalised += Character.isUpperCase(first) ? 1 : 0;
    }
    return 2 * capitalised > words;
  }
}
