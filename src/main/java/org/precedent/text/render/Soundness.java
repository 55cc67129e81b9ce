package org.precedent.text.render;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.precedent.text.Brackets;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.message.Tags;
import org.precedent.text.tokenize.TextScanner;

/** What every translation of one source has to keep: protected tokens, nesting and balance. */
final class Soundness {
  /** Characters that a format reads as syntax, so that a stray one can crash a program. */
  private static final String FORMAT_SYNTAX = "%{}$";

  private final Sentence source;
  private final Arguments arguments;
  private final Brackets brackets;
  private final int[] protectedTokens;
  private final int[] partners;

  Soundness(Sentence source, Arguments arguments) {
    this.source = source;
    this.arguments = arguments;
    brackets = new Brackets(source.surfaces());
    protectedTokens = protectedAmong(source.size(), token -> token);
    partners = Tags.partners(source.tokens());
  }

  /** Those of {@code count} tokens that are protected, in order. */
  private int[] protectedAmong(int count, IntUnaryOperator tokens) {
    IntArrayList found = new IntArrayList();
    for (int index = 0; index < count; index++) {
      if (isProtected(tokens.applyAsInt(index))) {
        found.add(tokens.applyAsInt(index));
      }
    }
    return found.toIntArray();
  }

  boolean holds(List<OutputWord> words) {
    return surplus(words).isEmpty()
        && missing(words).length == 0
        && isArranged(words)
        && unbalanced(words).isEmpty()
        && filling(words).isEmpty();
  }

  boolean isProtected(int token) {
    return token >= 0 && source.token(token).kind() == Token.Kind.PROTECTED;
  }

  /** The words that repeat a protected token, or that would be read as one the source lacks. */
  BitSet surplus(List<OutputWord> words) {
    BitSet surplus = new BitSet();
    BitSet seen = new BitSet();
    int[] spare = spareSyntax();
    List<String> surfaces = TargetText.surfaces(source, words);
    for (int index = 0; index < words.size(); index++) {
      OutputWord word = words.get(index);
      if (isProtected(word.copiedFrom())) {
        surplus.set(index, seen.get(word.copiedFrom()));
        seen.set(word.copiedFrom());
      } else {
        surplus.set(
            index, (word.copiedFrom() < 0 && isMadeUp(word)) || !spend(spare, surfaces.get(index)));
      }
    }
    return surplus;
  }

  /** How many of each syntax character ordinary words may hold: in a format, the source's own. */
  private int[] spareSyntax() {
    int[] spare = new int[FORMAT_SYNTAX.length()];
    for (int syntax = 0; syntax < spare.length; syntax++) {
      char character = FORMAT_SYNTAX.charAt(syntax);
      boolean format = false;
      for (Token token : source.tokens()) {
        TokenClass type = TokenClass.named(token.word());
        int count = count(token.surface(), character);
        spare[syntax] += type == null ? count : 0;
        format |= type != null && type.isPlaceholder() && count > 0;
      }
      spare[syntax] = format ? spare[syntax] : Integer.MAX_VALUE;
    }
    return spare;
  }

  private static boolean spend(int[] spare, String surface) {
    boolean affordable = true;
    for (int syntax = 0; syntax < spare.length; syntax++) {
      int count = count(surface, FORMAT_SYNTAX.charAt(syntax));
      spare[syntax] -= count;
      affordable &= count == 0 || spare[syntax] >= 0;
    }
    return affordable;
  }

  private static int count(String surface, char character) {
    int count = 0;
    for (int at = surface.indexOf(character); at >= 0; at = surface.indexOf(character, at + 1)) {
      count++;
    }
    return count;
  }

  /** A number is not made up unless it doubles one of the source: "two" may well become 2. */
  private boolean isMadeUp(OutputWord word) {
    String surface = word.surface();
    if (TokenClass.named(word.word()) != null) {
      return true;
    }
    if (Characters.areLetters(surface)) {
      return false;
    }
    return Lists.any(
        TextScanner.protectedTokens(surface),
        token -> !token.word().equals(TokenClass.NUMBER.word()) || isInSource(token));
  }

  private boolean isInSource(Token number) {
    return Arrays.stream(protectedTokens)
        .anyMatch(token -> source.token(token).surface().equals(number.surface()));
  }

  /** The protected tokens that no word copies, in order. */
  int[] missing(List<OutputWord> words) {
    IntArrayList missing = new IntArrayList(protectedTokens);
    for (OutputWord word : words) {
      missing.rem(word.copiedFrom());
    }
    return missing.toIntArray();
  }

  /** Whether words that hold each protected token once hold each in a place where it works. */
  boolean isArranged(List<OutputWord> words) {
    int[] order = protectedAmong(words.size(), index -> words.get(index).copiedFrom());
    return Arrays.equals(order, protectedTokens)
        || (arguments.accepts(words) && scopes(order).equals(scopes(protectedTokens)));
  }

  /**
   * Where a token lies.
   *
   * @param parent the innermost open tag, or -1
   * @param fences how many tokens before it are ones that nothing may move across: the pieces of a
   *     choice, and tags that close in another slice
   */
  private record Scope(int token, int parent, int fences) {}

  private List<Scope> scopes(int[] order) {
    List<Scope> scopes = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    int fences = 0;
    for (int token : order) {
      scopes.add(new Scope(token, open.isEmpty() ? -1 : open.element(), fences));
      TokenClass type = TokenClass.named(source.token(token).word());
      if (partners[token] > token) {
        open.push(token);
      } else if (partners[token] >= 0) {
        open.remove(partners[token]);
      } else if (type == TokenClass.OPEN || type == TokenClass.CLOSE || type == TokenClass.CHOICE) {
        fences++;
      }
    }
    scopes.sort((first, second) -> Integer.compare(first.token(), second.token()));
    return scopes;
  }

  /** Word number {@code word} belongs after the opening tag that is word number {@code tag}. */
  record Filling(int tag, int word) {}

  /**
   * The first pair of tags that has lost its words, as in {@code <b></b>word}, with the nearest
   * word that stands outside all tags.
   */
  Optional<Filling> filling(List<OutputWord> words) {
    List<Integer> free = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    int hollow = -1;
    int lastContent = -1;
    for (int index = 0; index < words.size(); index++) {
      int token = words.get(index).copiedFrom();
      int partner = isProtected(token) ? partners[token] : -1;
      if (partner > token && partner >= 0) {
        open.push(index);
      } else if (partner >= 0 && !open.isEmpty()) {
        int opener = open.pop();
        hollow = hollow < 0 && lastContent < opener && holdsWord(partner, token) ? opener : hollow;
      } else if (isProtected(token) || isWord(words.get(index).word())) {
        lastContent = index;
        if (open.isEmpty() && !isProtected(token)) {
          free.add(index);
        }
      }
    }
    int tag = hollow;
    if (tag < 0) {
      return Optional.empty();
    }
    return free.stream()
        .min(Comparator.comparingInt(word -> word > tag ? word - tag - 2 : tag - word))
        .map(word -> new Filling(tag, word));
  }

  private boolean holdsWord(int from, int to) {
    return IntStream.range(from, to).anyMatch(token -> isWord(source.token(token).word()));
  }

  private static boolean isWord(String word) {
    return Character.isLetterOrDigit(word.codePointAt(0));
  }

  /** The brackets and quotation marks that lack a partner, beyond those that do in the source. */
  List<Integer> unbalanced(List<OutputWord> words) {
    return new Brackets(TargetText.surfaces(source, words)).unbalancedBeyond(brackets);
  }
}
