package org.precedent.text.message;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.precedent.text.Lists;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.Tokens;

/** Pairs opening tags with closing ones, and tells a tag from a {@code <file>} in a usage line. */
public final class Tags {
  /** Elements that are taken for tags even with no attribute and no closing tag. */
  private static final Set<String> HTML =
      Set.of(
          "b", "i", "u", "p", "br", "hr", "li", "ul", "ol", "tt", "em", "td", "tr", "qt", "nl",
          "h1", "h2", "h3", "div", "span", "html", "body", "strong");

  private static final String NAME = "[A-Za-z_][\\w:.-]{0,60}+";
  private static final String ATTRIBUTE =
      "\\s{1,20}+" + NAME + "\\s?=\\s?(?:\"[^\"<]{0,2000}+\"|'[^'<]{0,2000}+'|[^\\s<>]{1,500}+)";

  /** Tags and entities as they look in any text. Every opening tag is given as {@code OPEN}. */
  static final List<SpanRule> RULES =
      List.of(
          SpanRule.mark("<", TokenClass.CLOSE, "</(?:" + NAME + "|\\d{1,3}) ?>"),
          SpanRule.mark(
              "<", TokenClass.OPEN, "<(?:" + NAME + "|\\d{1,3})(?:" + ATTRIBUTE + "){0,30}+ ?/?>"),
          SpanRule.mark(
              "&", TokenClass.ENTITY, "&(?:[A-Za-z]\\w{1,30}+|#\\d{1,7}|#[xX]\\p{XDigit}{1,6});"));

  /** Elements that HTML does not need to have closed. */
  private static final Set<String> OPTIONALLY_CLOSED =
      Set.of("br", "hr", "img", "p", "li", "td", "tr", "qt", "nl", "html", "body", "meta", "input");

  private Tags() {}

  /** For each token, the index of the tag that it opens or closes with, or -1. */
  public static int[] partners(List<Token> tokens) {
    int[] partners = new int[tokens.size()];
    Arrays.fill(partners, -1);
    Map<String, Deque<Integer>> open = new HashMap<>();
    for (int index = 0; index < partners.length; index++) {
      Token token = tokens.get(index);
      TokenClass type = TokenClass.named(token.word());
      if (type == TokenClass.OPEN && !token.surface().endsWith("/>")) {
        open.computeIfAbsent(name(token), name -> new ArrayDeque<>()).push(index);
      } else if (type == TokenClass.CLOSE) {
        Deque<Integer> candidates = open.get(name(token));
        if (candidates != null && !candidates.isEmpty()) {
          partners[index] = candidates.pop();
          partners[partners[index]] = index;
        }
      }
    }
    return partners;
  }

  /** Turns each tag without a partner into a lone tag, or into brackets around a word. */
  public static List<Token> settle(String text, List<Token> tokens) {
    if (!Lists.any(tokens, Tags::needsPartner)) {
      return tokens;
    }
    int[] partners = partners(tokens);
    List<Token> settled = new ArrayList<>();
    for (int index = 0; index < partners.length; index++) {
      Token token = tokens.get(index);
      if (partners[index] >= 0 || !needsPartner(token)) {
        settled.add(token);
      } else if (token.surface().equalsIgnoreCase("<" + name(token) + ">")
          && !HTML.contains(name(token))) {
        settled.add(Tokens.word(text, token.start(), token.start() + 1));
        settled.add(Tokens.word(text, token.start() + 1, token.end() - 1));
        settled.add(Tokens.word(text, token.end() - 1, token.end()));
      } else {
        settled.add(Tokens.protect(TokenClass.TAG, text, token.start(), token.end()));
      }
    }
    return settled;
  }

  private static boolean needsPartner(Token token) {
    TokenClass type = TokenClass.named(token.word());
    return type == TokenClass.OPEN || type == TokenClass.CLOSE;
  }

  /** The protected tokens that a text's placeholders become, once its tags are settled. */
  static List<Token> settled(MessageParts parts) {
    List<Token> tokens = Lists.map(parts.outermost(), Placeholder::token);
    return Lists.filter(
        settle(parts.text(), tokens), token -> token.kind() == Token.Kind.PROTECTED);
  }

  /** Whether a settled token is half of a pair whose other half is needed and missing. */
  static boolean isUnpaired(Token token) {
    return token.word().equals(TokenClass.TAG.word())
        && !name(token).isEmpty()
        && !token.surface().endsWith("/>")
        && !OPTIONALLY_CLOSED.contains(name(token));
  }

  /** An element's name. Other marks, such as Markdown's, have none, and pair by nesting alone. */
  static String name(Token tag) {
    String surface = tag.surface();
    if (!surface.startsWith("<") || !surface.endsWith(">")) {
      return "";
    }
    int start = surface.startsWith("</") ? 2 : 1;
    int end = start;
    while (end < surface.length()
        && surface.charAt(end) > ' '
        && "/>=".indexOf(surface.charAt(end)) < 0) {
      end++;
    }
    return surface.substring(start, end).toLowerCase(Locale.ROOT);
  }
}
