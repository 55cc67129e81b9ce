package org.precedent.formats;

/** Characters that show nothing. {@link String#strip} misses the no-break and zero-width ones. */
final class Blanks {
  private Blanks() {}

  static boolean isBlank(String text) {
    return strip(text).isEmpty();
  }

  static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }
}
