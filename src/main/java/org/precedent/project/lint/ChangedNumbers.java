package org.precedent.project.lint;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds a number of the source that the translation has changed or lost. */
final class ChangedNumbers {
  /** Up to here a number is often written as a word. */
  private static final int SPELLED_OUT = 12;

  private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[.,'’ ٬](?=\\d{3}(?!\\d))");
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,٫]\\d+)*");

  /** Chinese, Japanese and Korean count in ten thousands. */
  private static final Pattern MYRIADS = Pattern.compile("[十百千万萬亿億만억]");

  private ChangedNumbers() {}

  static Optional<Flaw> check(Reviewed entry) {
    // A number alone is a setting, such as the first day of the week.
    if (entry.source().codePoints().noneMatch(Character::isDigit)
        || entry.message().text().codePoints().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    List<String> source = numbers(entry.source());
    List<String> target = numbers(entry.target());
    Optional<String> added = absent(target, source).stream().findFirst();
    boolean counts = !entry.message().plural().isEmpty();
    return absent(source, target).stream()
        .filter(lost -> !(counts && lost.equals("1")))
        .filter(lost -> added.isPresent() || lost.length() > 2 || isLarge(lost))
        .filter(lost -> !MYRIADS.matcher(entry.target()).find())
        .findFirst()
        .map(
            lost ->
                added
                    .map(other -> "the source has " + lost + ", but the translation has " + other)
                    .orElse("the source has " + lost + ", but the translation does not"))
        .map(text -> entry.warning(Finding.Check.NUMBERS, entry.message().text(), text));
  }

  private static boolean isLarge(String digits) {
    return Integer.parseInt(digits) > SPELLED_OUT;
  }

  /** "1,2" may be a list in one text and "1, 2" in the other, so a number's parts count too. */
  private static List<String> absent(List<String> wanted, List<String> present) {
    List<String> parts = present.stream().flatMap(n -> List.of(n.split("\\.")).stream()).toList();
    return wanted.stream()
        .filter(number -> !present.contains(number) && !parts.contains(number))
        .filter(number -> !present.containsAll(List.of(number.split("\\."))))
        .toList();
  }

  /** In ASCII digits, without grouping marks or leading zeros, and with a point for decimals. */
  private static List<String> numbers(String text) {
    StringBuilder ascii = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> ascii.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
    return NUMBER
        .matcher(GROUPING.matcher(ascii).replaceAll(""))
        .results()
        .map(MatchResult::group)
        .map(number -> number.replaceAll("[,٫]", ".").replaceFirst("^0+(?=\\d)", ""))
        .toList();
  }
}
