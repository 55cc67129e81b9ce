package org.precedent.syntax;

import java.util.ArrayList;
import java.util.List;
import org.precedent.text.Brackets;
import org.precedent.text.Lists;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;

/**
 * Makes a phrase of whatever stands in brackets or quotation marks. A parser that learned from
 * newspapers often cuts through the short asides and quoted labels of an interface, and misreads
 * the sentence around them. So each is parsed by itself. The sentence is parsed with a name in
 * place of a quotation, and without its asides, each of which then joins the phrase that it
 * follows.
 */
public final class EnclosureParser implements Parser {
  private final Parser parser;

  /** The tokens {@code open} to {@code close}, of which those two are the marks. */
  private record Enclosure(int open, int close, boolean isAside) {}

  public EnclosureParser(Parser parser) {
    this.parser = parser;
  }

  @Override
  public Tree parse(Sentence sentence) {
    List<Enclosure> enclosures = outermost(sentence);
    if (enclosures.isEmpty()) {
      return parser.parse(sentence);
    }
    List<Token> outer = new ArrayList<>();
    // For each outer token: the enclosure that it stands for, if any, and the asides that follow
    // it.
    List<List<Tree>> phrases = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    int next = 0;
    for (int token = 0; token < sentence.size(); token++) {
      Enclosure enclosure =
          next < enclosures.size() && enclosures.get(next).open == token
              ? enclosures.get(next++)
              : null;
      if (enclosure == null || !enclosure.isAside) {
        outer.add(enclosure == null ? sentence.token(token) : name(sentence, enclosure));
        places.add(token);
        phrases.add(new ArrayList<>());
      }
      if (enclosure != null) {
        phrases.get(phrases.size() - 1).add(phrase(sentence, enclosure));
        token = enclosure.close;
      }
    }
    Tree tree = parser.parse(new Sentence(sentence.text(), outer));
    return new Grafting(places, phrases).restore(tree, true);
  }

  private static List<Enclosure> outermost(Sentence sentence) {
    Brackets brackets = new Brackets(sentence.surfaces());
    List<Enclosure> found = new ArrayList<>();
    for (int open = 0; open < sentence.size(); open++) {
      int close = brackets.partner(open);
      if (close > open + 1) {
        boolean followsWord =
            open > 0
                && Character.isLetterOrDigit(sentence.token(open - 1).surface().codePointAt(0));
        boolean followsOther =
            open > 0
                && (brackets.closes(open - 1)
                    || sentence.token(open - 1).kind() != Token.Kind.WORD);
        found.add(
            new Enclosure(
                open,
                close,
                sentence.token(open).surface().equals("(") && (followsWord || followsOther)));
        open = close;
      }
    }
    return found;
  }

  private static Token name(Sentence sentence, Enclosure enclosure) {
    Token open = sentence.token(enclosure.open);
    return new Token(
        TokenClass.VARIABLE.word(),
        "X",
        open.start(),
        sentence.token(enclosure.close).end(),
        Token.Kind.PROTECTED);
  }

  private Tree phrase(Sentence sentence, Enclosure enclosure) {
    boolean quoted = Brackets.isQuote(sentence.token(enclosure.open).surface());
    Tree inside =
        parse(sentence.slice(enclosure.open + 1, enclosure.close)).shifted(enclosure.open + 1);
    return Tree.phrase(
        enclosure.isAside ? "PRN" : "NP",
        List.of(
            Tree.leaf(quoted ? "``" : "-LRB-", enclosure.open),
            inside,
            Tree.leaf(quoted ? "''" : "-RRB-", enclosure.close)),
        1);
  }

  /**
   * Puts the enclosures back into the tree of the outer tokens.
   *
   * @param places by outer token, its number in the sentence
   * @param phrases by outer token, the enclosure that it stands for if any, and then its asides
   */
  private record Grafting(List<Integer> places, List<List<Tree>> phrases) {
    /** An aside joins the largest noun phrase that ends before it, or else the smallest phrase. */
    Tree restore(Tree node, boolean takesAsides) {
      List<Tree> children = new ArrayList<>();
      int head = 0;
      boolean takesLast = takesAsides && (node.label().startsWith("N") || last(node).isLeaf());
      for (Tree child : node.children()) {
        boolean isLast = child.end() == node.end();
        head = child.start() <= node.head() ? children.size() : head;
        children.add(
            child.isLeaf() ? word(child) : restore(child, !isLast || (takesAsides && !takesLast)));
        if (isLast ? takesLast : child.isLeaf()) {
          children.addAll(asides(child.end() - 1));
        }
      }
      return Tree.phrase(node.label(), children, head);
    }

    private static Tree last(Tree node) {
      return node.children().get(node.children().size() - 1);
    }

    private Tree word(Tree leaf) {
      int place = places.get(leaf.start());
      return phrases.get(leaf.start()).stream()
          .filter(phrase -> phrase.start() == place)
          .findFirst()
          .orElse(Tree.leaf(leaf.label(), place));
    }

    private List<Tree> asides(int token) {
      return Lists.filter(phrases.get(token), phrase -> phrase.start() > places.get(token));
    }
  }
}
