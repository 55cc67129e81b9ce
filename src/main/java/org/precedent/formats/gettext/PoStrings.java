package org.precedent.formats.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.Position;

/** The C-style strings of PO files. */
final class PoStrings {
  private static final String LETTERS = "abfnrtv\\\"";
  private static final String MEANINGS = "\007\b\f\n\r\t\013\\\"";
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2})|(.))", Pattern.DOTALL);

  private PoStrings() {}

  /** gettext demands that a translation begin and end with a line break just where its id does. */
  static boolean hasEdgesOf(String id, String translation) {
    return translation.isEmpty()
        || (id.startsWith("\n") == translation.startsWith("\n")
            && id.endsWith("\n") == translation.endsWith("\n"));
  }

  /** A translation with its id's outer line breaks, and without NUL, which would end it. */
  static String withEdgesOf(String id, String translation) {
    String text = translation.replace("\0", "");
    if (translation.isEmpty()) {
      return text;
    }
    if (id.startsWith("\n") != text.startsWith("\n")) {
      text = id.startsWith("\n") ? "\n" + text : text.stripLeading();
    }
    if (id.endsWith("\n") != text.endsWith("\n")) {
      text = id.endsWith("\n") ? text + "\n" : text.stripTrailing();
    }
    return text;
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      if (MEANINGS.indexOf(c) >= 0) {
        escaped.append('\\').append(LETTERS.charAt(MEANINGS.indexOf(c)));
      } else if (c < ' ') {
        escaped.append("\\%03o".formatted((int) c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  /** The first escape in a stretch of a file that msgfmt refuses, such as {@code \'}. */
  static Optional<String> unknownEscape(String written) {
    return ESCAPE
        .matcher(written)
        .results()
        .filter(escape -> escape.group(3) != null && !(LETTERS + "\r\n").contains(escape.group(3)))
        .map(MatchResult::group)
        .findFirst();
  }

  /** Resolves escapes. Numeric ones are bytes, and several together can spell one character. */
  static String unescape(String text, Charset charset, Position origin) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int copied = 0;
    for (Matcher escape = ESCAPE.matcher(text); escape.find(); copied = escape.end()) {
      if (escape.start() > copied || escape.group(3) != null) {
        plain.append(drain(bytes, charset, origin)).append(text, copied, escape.start());
      }
      if (escape.group(1) != null) {
        bytes.write(Integer.parseInt(escape.group(1), 8));
      } else if (escape.group(2) != null) {
        bytes.write(Integer.parseInt(escape.group(2), 16));
      } else if (LETTERS.contains(escape.group(3))) {
        plain.append(MEANINGS.charAt(LETTERS.indexOf(escape.group(3))));
      } else {
        plain.append("'?".contains(escape.group(3)) ? escape.group(3) : escape.group());
      }
    }
    return plain
        .append(drain(bytes, charset, origin))
        .append(text, copied, text.length())
        .toString();
  }

  private static CharSequence drain(ByteArrayOutputStream bytes, Charset charset, Position origin) {
    if (bytes.size() == 0) {
      return "";
    }
    ByteBuffer content = ByteBuffer.wrap(bytes.toByteArray());
    bytes.reset();
    try {
      return (charset.name().startsWith("UTF") ? UTF_8 : charset).newDecoder().decode(content);
    } catch (CharacterCodingException e) {
      throw origin.error("a numeric escape spells no character; write the character itself");
    }
  }
}
