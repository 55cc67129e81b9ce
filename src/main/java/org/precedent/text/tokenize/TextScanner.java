package org.precedent.text.tokenize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.Token;
import org.precedent.text.Tokens;
import org.precedent.text.message.MessageParts;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.text.message.Placeholder;
import org.precedent.text.message.ProtectedSpans;
import org.precedent.text.message.Tags;

/**
 * One pass over one text. Protected tokens, identifiers and punctuation are found in the same way
 * in every language; only runs of letters go to the language's {@link Segmenter}.
 */
public final class TextScanner {
  /** The word that stands for a row of spaced dots. */
  public static final String LEADER = Tokens.wordOf(". . .");

  /** A longer run of letters is cut, which bounds the work on it and the size of any word. */
  static final int MAX_RUN = 1000;

  private static final Set<String> ABBREVIATIONS =
      Set.of("mr mrs ms dr prof st mt jr sr vs inc ltd corp eg ie cf approx".split(" "));
  private static final Pattern INITIALS = Pattern.compile("\\p{L}(?:\\.\\p{L}){1,5}");

  /** These stay attached by their hyphen, as in the treebank that the parser learned from. */
  private static final Set<String> PREFIXES =
      Set.of("e", "x", "t", "co", "de", "ex", "re", "un", "pre", "sub", "mid", "anti", "semi");

  private static final List<String> OPERATORS = List.of("->", "=>", "<=", ">=", "!=");
  private static final String REPEATING = ".…-—=*_#|&+:";

  private final String text;
  private final Segmenter segmenter;
  private final List<Token> tokens = new ArrayList<>();
  private int position;

  /** The start of the next placeholder, at which any other token must end. */
  private int limit;

  private TextScanner(String text, Segmenter segmenter) {
    this.text = text;
    this.segmenter = segmenter;
  }

  /** The tokens of a bare text, whose placeholders are guessed. */
  public static List<Token> scan(String text, Segmenter segmenter) {
    return scan(MessageSyntaxes.AUTO.read(text), segmenter);
  }

  /**
   * The tokens of a message. An escape character lies in its token's range, but not its surface.
   */
  static List<Token> scan(MessageParts parts, Segmenter segmenter) {
    String text = parts.text();
    if (parts.escapes().isEmpty()) {
      return new TextScanner(text, segmenter).scan(parts.outermost());
    }
    MessageParts shown = parts.unescaped();
    BitSet escapes = new BitSet();
    parts.escapes().forEach(escapes::set);
    int[] origins =
        IntStream.rangeClosed(0, text.length())
            .filter(at -> at == 0 || !escapes.get(at - 1))
            .toArray();
    return Lists.map(
        scan(shown, segmenter),
        token -> Tokens.moved(token, origins[token.start()], origins[token.end()]));
  }

  /** The protected tokens of a text. They are the same in every language. */
  public static List<Token> protectedTokens(String text) {
    return Lists.filter(
        scan(text, new EnglishSegmenter()), token -> token.kind() == Token.Kind.PROTECTED);
  }

  private List<Token> scan(List<Placeholder> placeholders) {
    for (Placeholder placeholder : placeholders) {
      scanUpTo(placeholder.start());
      tokens.add(placeholder.token());
      position = placeholder.end();
    }
    scanUpTo(text.length());
    return Tags.settle(text, tokens);
  }

  private void scanUpTo(int end) {
    limit = end;
    emitPossessive();
    while ((position = Characters.skipSpace(text, position)) < limit) {
      Token literal = ProtectedSpans.at(text, position, limit);
      Token longer = Literals.longer(text, position, literal);
      Token token = longer != null && longer.end() <= limit ? longer : literal;
      int first = text.codePointAt(position);
      if (token != null) {
        tokens.add(token);
        position = token.end();
        emitPossessive();
      } else if (Characters.isUnspaced(first)) {
        segment(unspacedEnd());
      } else if (Characters.isWordPart(first)) {
        scanWord();
      } else {
        emit(symbolEnd(first));
      }
    }
  }

  /** Takes the 's that follows a protected token as one word. */
  private void emitPossessive() {
    if (position > 0 && isPossessive(position) && !Characters.isWordPart(at(position + 2))) {
      emit(position + 2);
    }
  }

  private int unspacedEnd() {
    int end = position;
    while (end - position < MAX_RUN
        && (Characters.isUnspaced(at(end)) || Characters.isMark(at(end)))) {
      end += Character.charCount(at(end));
    }
    return end;
  }

  private void scanWord() {
    int end = position;
    int hyphens = 0;
    int firstHyphen = -1;
    boolean identifier = false;
    while (end - position < MAX_RUN) {
      int character = at(end);
      if (Characters.isWordPart(character) || Characters.isMark(character)) {
        identifier |= character == '_' || Character.isDigit(character);
        end += Character.charCount(character);
        continue;
      }
      int joiner = joinerLength(end);
      if (joiner == 0) {
        break;
      }
      if (character == '-' && joiner == 1) {
        firstHyphen = hyphens++ == 0 ? end : firstHyphen;
      } else {
        identifier |= character != '\'' && character != '’';
      }
      end += joiner;
    }
    if (hyphens == 1 && !identifier && !PREFIXES.contains(lowerCase(firstHyphen))) {
      segment(firstHyphen);
      emit(firstHyphen + 1);
      segment(end);
    } else if (suffixLength(end) > 0) {
      emit(end + suffixLength(end));
    } else if (identifier || hyphens > 0) {
      boolean possessive = end - position > 2 && isPossessive(end - 2);
      emit(possessive ? end - 2 : end);
      emit(end);
    } else {
      segment(end);
    }
  }

  private boolean isPossessive(int offset) {
    return text.startsWith("'s", offset) || text.startsWith("’s", offset);
  }

  /** The length of the punctuation at {@code offset} if it joins two parts of one word, or 0. */
  private int joinerLength(int offset) {
    int length = text.startsWith("::", offset) || text.startsWith("->", offset) ? 2 : 1;
    int next = at(offset + length);
    if (!Characters.isWordPart(next)) {
      return 0;
    }
    boolean joins =
        switch (at(offset)) {
          case '-', '.' -> true;
          case '\'', '’' -> Character.isLetter(next);
          case ':' -> length == 2;
          case '&' -> Character.isUpperCase(next) && Character.isUpperCase(at(offset - 1));
          default -> false;
        };
    return joins ? length : 0;
  }

  /** The length of the punctuation that belongs to the word that ends here: f(), C++, Mr. */
  private int suffixLength(int end) {
    if (text.startsWith("()", end) || (end - position == 1 && text.startsWith("++", end))) {
      return 2;
    }
    if (at(end) != '.'
        || at(end + 1) == '.'
        || Characters.skipSpace(text, end + 1) == text.length()) {
      return 0;
    }
    String word = lowerCase(end);
    return ABBREVIATIONS.contains(word) || INITIALS.matcher(word).matches() ? 1 : 0;
  }

  private int symbolEnd(int first) {
    for (String operator : OPERATORS) {
      if (text.startsWith(operator, position)) {
        return position + operator.length();
      }
    }
    int end = position + Character.charCount(first);
    while (end - position < MAX_RUN && continuesSymbol(first, end)) {
      end += Character.charCount(at(end));
    }
    return end;
  }

  /** Runs such as an ellipsis stay whole, and so do flags and emoji of several characters. */
  private boolean continuesSymbol(int first, int offset) {
    int next = at(offset);
    return (next == first && REPEATING.indexOf(first) >= 0)
        || Characters.isMark(next)
        || (next >= 0x1F3FB && next <= 0x1F3FF)
        || (text.charAt(offset - 1) == 0x200D && Character.getType(next) == Character.OTHER_SYMBOL)
        || (offset == position + 2 && isFlagLetter(first) && isFlagLetter(next));
  }

  private static boolean isFlagLetter(int character) {
    return character >= 0x1F1E6 && character <= 0x1F1FF;
  }

  private void segment(int end) {
    int start = position;
    segmenter.cut(
        text.substring(start, end),
        length -> {
          int cut = start + length;
          if (cut < end && !Character.isLowSurrogate(text.charAt(cut))) {
            emit(cut);
          }
        });
    emit(end);
  }

  private void emit(int wanted) {
    int end = Math.min(wanted, limit);
    if (end > position) {
      tokens.add(Tokens.word(text, position, end));
      position = end;
    }
  }

  private String lowerCase(int end) {
    return text.substring(position, end).toLowerCase(Locale.ROOT);
  }

  private int at(int offset) {
    return offset < limit ? Characters.at(text, offset) : ' ';
  }
}
