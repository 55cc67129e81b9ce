package org.precedent.formats;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.io.PrecedentException;

/** The names of encodings, as users and files give them. */
public final class Encodings {
  private Encodings() {}

  /** The encoding that {@code --encoding} names. */
  static Charset named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new PrecedentException(
                    "'%s' is not a known encoding; use one such as utf-8, utf-16le, gb18030, big5 or windows-1252"
                        .formatted(name)));
  }

  /** An encoding by name, widened to the superset that files with that label often use. */
  public static Optional<Charset> find(String name) {
    return exactly(name)
        .map(
            charset ->
                switch (charset.name()) {
                  case "GB2312", "GBK", "x-mswin-936" -> Charset.forName("GB18030");
                  case "Big5" -> Charset.forName("x-windows-950");
                  case "Shift_JIS" -> Charset.forName("windows-31j");
                  case "EUC-KR" -> Charset.forName("x-windows-949");
                  default -> charset;
                });
  }

  public static Optional<Charset> exactly(String name) {
    try {
      return Optional.of(Charset.forName(name.strip()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The name that users know. */
  public static String display(Charset charset) {
    return switch (charset.name()) {
      case "x-windows-950" -> "Big5";
      case "windows-31j" -> "Shift_JIS";
      case "x-windows-949" -> "EUC-KR";
      default -> charset.name().replace("x-windows", "windows");
    };
  }

  /** The encoding that a header names. A header that reads as ASCII cannot be UTF-16 or UTF-32. */
  public static Optional<Charset> declared(String head, Pattern pattern) {
    Matcher name = pattern.matcher(head);
    return name.find() ? find(name.group(1)).filter(charset -> !isWide(charset)) : Optional.empty();
  }

  /** Whether an encoding is UTF-16 or UTF-32, in which ASCII has zero bytes. */
  public static boolean isWide(Charset charset) {
    return charset.name().matches("(?i).*UTF-(16|32).*");
  }
}
