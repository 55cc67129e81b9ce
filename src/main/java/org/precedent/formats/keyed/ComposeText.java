package org.precedent.formats.keyed;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.join.FileStyle;

/**
 * The content of a string of Compose Multiplatform. Its files look like Android's, but white space
 * and quotation marks are shown as they stand, tags are dropped, and there are only four escapes.
 */
final class ComposeText {
  static final String SYNTAX = "compose";

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u\\p{XDigit}{4}|[nt\\\\'\"])");

  private ComposeText() {}

  /** The text that is meant by an element's character data. */
  static String read(String characters) {
    return ESCAPE
        .matcher(characters)
        .replaceAll(
            found -> {
              int code = Backslashes.hex(found.group(), 2);
              char meant = code < 0 ? Backslashes.control(found.group().charAt(1)) : (char) code;
              return Matcher.quoteReplacement(String.valueOf(meant));
            });
  }

  static Optional<String> defect(String written) {
    return ESCAPE.matcher(written).results().anyMatch(found -> found.group().matches("\\\\['\"]"))
        ? Optional.of("Compose shows the backslash before a quotation mark; remove it")
        : Optional.empty();
  }

  static String spell(String text, FileStyle style) {
    return AndroidText.xml(AndroidText.escape(text, "", style), style);
  }
}
