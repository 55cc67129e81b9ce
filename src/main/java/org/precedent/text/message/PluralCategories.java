package org.precedent.text.message;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.stream.IntStream;
import org.precedent.text.Language;

/** The plural forms of a language, as CLDR gives them. */
public final class PluralCategories {
  /** Every category, in CLDR's order. */
  public static final List<String> ALL = List.of("zero", "one", "two", "few", "many", "other");

  /** The rules repeat with the last two digits, so these numbers reach all but "a million". */
  private static final int SAMPLES = 200;

  private PluralCategories() {}

  /** All of a language's categories, in CLDR's order: one, few, many and other for Russian. */
  public static List<String> of(Language language) {
    return ALL.stream().filter(rules(language).getKeywords()::contains).toList();
  }

  /**
   * The categories of everyday whole numbers, in CLDR's order. These are the forms of gettext and
   * Qt: Russian has no "other", which is for fractions, and French no "many", which is for
   * millions.
   */
  public static List<String> ofWholeNumbers(Language language) {
    PluralRules rules = rules(language);
    List<String> used = IntStream.range(0, SAMPLES).mapToObj(rules::select).distinct().toList();
    return ALL.stream().filter(used::contains).toList();
  }

  /** The category of a number. */
  public static String select(Language language, long number) {
    return rules(language).select((double) number);
  }

  /** Whether CLDR has rules for the language. One without them has the single category "other". */
  public static boolean areKnown(Language language) {
    boolean[] available = new boolean[1];
    PluralRules.getFunctionalEquivalent(new ULocale(language.code()), available);
    return available[0];
  }

  /** The categories of "1st", "2nd" and so on, in CLDR's order. */
  public static List<String> ofOrdinals(Language language) {
    PluralRules rules = PluralRules.forLocale(locale(language), PluralRules.PluralType.ORDINAL);
    return ALL.stream().filter(rules.getKeywords()::contains).toList();
  }

  /** Whether "one" also serves other numbers than 1, as it serves 21 in Russian and 0 in French. */
  public static boolean oneRecurs(Language language) {
    return numbers(language, "one").anyMatch(number -> number != 1);
  }

  /** The whole numbers of a category up to 1,000, which are those that msgfmt tries. */
  public static IntStream numbers(Language language, String category) {
    PluralRules rules = rules(language);
    return IntStream.rangeClosed(0, 1000).filter(number -> rules.select(number).equals(category));
  }

  private static PluralRules rules(Language language) {
    return PluralRules.forLocale(locale(language));
  }

  private static ULocale locale(Language language) {
    return ULocale.forLanguageTag(language.tag());
  }
}
