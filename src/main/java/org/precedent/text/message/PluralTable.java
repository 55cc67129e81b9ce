package org.precedent.text.message;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.precedent.text.Language;

/**
 * The plural forms of the libraries that number them by a table of their own, which is older than
 * CLDR's. Each form has the name of the CLDR category that serves most of the same numbers. A
 * language that a library has no rule for is listed with the one form that the library then shows.
 */
public enum PluralTable {
  QT(
      """
      ak an ce ee ff io lg nd nr ny os sc ve: other
      fa hu om tr tt: other
      br he km kw lo to wo: one other
      dv ga gv mi mk sa sm: one two other
      lv: one other zero
      mt: one few many other
      cy: zero one few many other
      """),

  /** i18next before version 21. */
  OLD_I18NEXT(
      """
      ay cgg fa ht ka ky tt ug: other
      bm br dsb gv hnj hsb ig ii iu kde kea ksh lag lkt my naq nqo osa prg sat: one other
      se ses sg shi sma smi smj smn sms to tpi yo yue: one other
      jv: zero other
      dz: one few many
      lv: one other zero
      cy he: one two many other
      kw: one two few other
      mt: one few many other
      sl: other one two few
      """),

  /** Laravel's and Symfony's forms between bars. */
  PHP(
      """
      ak an as br ce dv ee ff gd gv ia io iu kk kl ks kw ky lg nd nr ny os rm sc sd se si: other
      sn ss st tn ts ug uz ve vo xh yi: other
      az ka kn tr: other
      he: one other
      ga: one two other
      cy: one two many other
      mt: one few many other
      """);

  @SuppressWarnings("ImmutableEnumChecker") // The map and its lists are unmodifiable.
  private final Map<String, List<String>> byLanguage;

  /** Each line of {@code differences} has languages and, after a colon, their forms. */
  PluralTable(String differences) {
    Map<String, List<String>> table = new HashMap<>();
    for (String line : differences.lines().toList()) {
      String[] halves = line.split(": ", -1);
      for (String code : halves[0].split(" ", -1)) {
        table.put(code, List.of(halves[1].split(" ", -1)));
      }
    }
    byLanguage = Map.copyOf(table);
  }

  /** A language's forms, in the library's order. */
  public List<String> forms(Language language) {
    List<String> own = byLanguage.get(language.code());
    return own == null ? PluralCategories.ofWholeNumbers(language) : own;
  }
}
