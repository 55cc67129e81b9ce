package org.precedent.formats.record;

import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.precedent.io.Digest;

/**
 * The hashes by which the record knows a text. The first part is of its words alone, so that a
 * formatter or a change of quotation marks leaves a draft a draft. The rest is of the whole text.
 */
final class Fingerprints {
  private static final int WORD_DIGITS = 8;
  private static final int TEXT_DIGITS = 4;

  /** The position in %1$s is no word either, since Android's lint adds it. */
  private static final Pattern NO_WORD = Pattern.compile("(?<=%)\\d+\\$|[^\\p{L}\\p{M}\\p{N}]");

  private Fingerprints() {}

  static String of(String text) {
    String plain = plain(text);
    return Digest.of(Stream.of(NO_WORD.matcher(plain).replaceAll("")), WORD_DIGITS)
        + Digest.of(Stream.of(plain), TEXT_DIGITS);
  }

  /** The part of a fingerprint that changes only when the words do. */
  static String words(String fingerprint) {
    return fingerprint.substring(0, Math.min(WORD_DIGITS, fingerprint.length()));
  }

  /** Whether two texts differ at most as "..." and "…" do. */
  static boolean areAlike(String first, String second) {
    return first.equals(second) || plain(first).equals(plain(second));
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }
}
