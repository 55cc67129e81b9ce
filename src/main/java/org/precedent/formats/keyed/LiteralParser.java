package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.Extent;

/**
 * Reads the nested literals of a programming language, and runs nothing. A value is a text if it
 * consists of strings alone. Any other expression is passed over, and left as it is.
 */
abstract class LiteralParser {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]++");
  private static final String CLOSERS = ")]}";

  /** What may go on from a string. Anything else is text that a quotation mark has cut off. */
  private static final Pattern AFTER_STRING =
      Pattern.compile("[-+.,)\\]}\\[?]|[=!]=|\\|\\||&&|(?:as|satisfies|in)\\s|\\z");

  protected final CodeScanner code;
  private final String concatenation;

  /** The language joins two strings with the sign {@code concatenation}. */
  LiteralParser(CodeScanner code, String concatenation) {
    this.code = code;
    this.concatenation = concatenation;
  }

  /** Takes what opens an array or an object, if that is next, and gives what will close it. */
  abstract Optional<String> opening();

  /** Takes a key and the sign after it, if they are next. If not, it may have moved anywhere. */
  abstract Optional<String> key(int depth);

  abstract boolean seesString();

  /** Takes a string, and gives its text unless the program has to work that out. */
  abstract Optional<String> string(int depth);

  /** Passes one character, or a literal of another kind whose brackets do not count. */
  void skipSign() {
    code.moveTo(code.at() + 1);
  }

  /** The array or object that is next, if one is. */
  Optional<Entry> root() {
    int start = code.at();
    return opening().map(closing -> container("", start, closing, 1).as(Role.GROUP));
  }

  private Entry container(String key, int start, String closing, int depth) {
    code.checkDepth(depth);
    int valueStart = code.at();
    List<Entry> children = new ArrayList<>();
    List<Entry> keyed = new ArrayList<>();
    for (code.skipGap(); !code.sees(closing); code.skipGap()) {
      int itemStart = code.at();
      Optional<String> name = key(depth);
      if (name.isEmpty()) {
        code.moveTo(itemStart);
      }
      Entry child = value(name.orElse(Integer.toString(children.size())), itemStart, depth);
      children.add(child);
      keyed.add(name.isPresent() ? child : unnamed(child));
      code.skipGap();
      if (!code.take(",") && !code.sees(closing)) {
        throw code.error(child.extent().end(), "a comma or " + closing + " is expected; add it");
      }
    }
    int valueEnd = code.at();
    code.take(closing);
    Extent at = new Extent(start, valueStart, valueEnd, code.at());
    boolean list =
        !closing.equals("}") && keyed.stream().allMatch(it -> it.role() == Role.METADATA);
    return list && !children.isEmpty()
        ? Entry.group(key, code.text(), at, children).as(Role.LIST)
        : Entry.group(key, code.text(), at, keyed);
  }

  /** An item without a key among others that have one, such as {@code ...shared}. */
  private static Entry unnamed(Entry item) {
    boolean shorthand = WORD.matcher(item.written()).matches();
    return item.withKey(shorthand ? item.written() : "..." + item.key()).as(Role.METADATA);
  }

  private Entry value(String key, int start, int depth) {
    code.skipGap();
    int valueStart = code.at();
    boolean string = seesString();
    Optional<Entry> literal =
        opening()
            .map(closing -> container(key, start, closing, depth + 1))
            .or(() -> text(key, start, depth));
    int end = code.at();
    code.skipGap();
    if (literal.isPresent() && code.seesAnyOf("," + CLOSERS)) {
      return literal.get();
    }
    boolean stray = string && !code.sees(AFTER_STRING);
    if (end > valueStart && (stray || code.seesAnyOf("'\"") || seesKey(depth))) {
      throw code.error(end, "a comma is missing, or a backslash before a quotation mark; add it");
    }
    end = Math.max(end, skipExpression(depth, true));
    if (end == valueStart) {
      throw code.error(valueStart, "a value or a closing bracket is expected; add it");
    }
    Entry other = Entry.text(key, code.text(), new Extent(start, valueStart, end, end), "");
    return other.as(other.written().equals("null") ? Role.HOLLOW : Role.SKIPPED);
  }

  private boolean seesKey(int depth) {
    int at = code.at();
    boolean found = key(depth).isPresent();
    code.moveTo(at);
    return found;
  }

  private Optional<Entry> text(String key, int start, int depth) {
    int valueStart = code.at();
    StringBuilder text = new StringBuilder();
    int end = valueStart;
    boolean literal = true;
    for (boolean more = true; more && seesString(); code.skipGap()) {
      Optional<String> part = string(depth);
      literal &= part.isPresent();
      part.ifPresent(text::append);
      end = code.at();
      code.skipGap();
      more = code.take(concatenation);
    }
    code.moveTo(end);
    if (end > valueStart && code.take(WORD).isPresent()) {
      throw code.error(end, "a quotation mark within the text ends it; put a backslash before it");
    }
    Extent at = new Extent(start, valueStart, end, end);
    return literal && end > valueStart
        ? Optional.of(Entry.text(key, code.text(), at, text.toString()))
        : Optional.empty();
  }

  /** Passes code up to a bracket that it has not opened, and gives where its last token ends. */
  int skipExpression(int depth, boolean endsAtComma) {
    code.checkDepth(depth);
    int end = 0;
    for (code.skipGap(); !code.isAtEnd(); code.skipGap()) {
      if (code.seesAnyOf(endsAtComma ? ",;" + CLOSERS : CLOSERS)) {
        break;
      }
      skipToken(depth);
      end = code.at();
    }
    return end;
  }

  /** Passes a word, a string, a sign, or a pair of brackets with all that they hold. */
  void skipToken(int depth) {
    int start = code.at();
    if (seesString()) {
      string(depth);
    } else if (code.seesAnyOf("([{")) {
      code.moveTo(start + 1);
      skipExpression(depth + 1, false);
      if (!code.take(String.valueOf(CLOSERS.charAt("([{".indexOf(code.text().charAt(start)))))) {
        throw code.error(start, "the bracket is never closed; close it");
      }
    } else if (code.take(WORD).isEmpty()) {
      skipSign();
    }
  }
}
