package org.precedent.text;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.IllformedLocaleException;
import com.ibm.icu.util.ULocale;
import java.util.Locale;
import org.precedent.io.PrecedentException;

/**
 * A language.
 *
 * @param tag its BCP 47 tag, such as {@code en} or {@code zh-Hant}
 */
public record Language(String tag) {
  public static final Language ENGLISH = new Language("en");
  public static final Language CHINESE = new Language("zh");

  /**
   * Reads a tag as people and tools write it: {@code zh_CN}, {@code zh-Hans}, {@code EN-us}, {@code
   * eng}, {@code de_DE.UTF-8}. The Chinese of the mainland becomes {@code zh}, and Taiwan's {@code
   * zh-Hant}. Others keep their region, and their script unless it is the usual one.
   *
   * @throws PrecedentException if it names no language
   */
  public static Language of(String tag) {
    String plain = tag.strip().toLowerCase(Locale.ROOT);
    // The usual pair is answered without loading ICU's tables.
    return switch (plain) {
      case "en" -> ENGLISH;
      case "zh", "zh-cn", "zh_cn", "zh-hans", "zh_hans", "zh-chs" -> CHINESE;
      case "zh-cht" -> new Language("zh-Hant");
      default -> Locales.normalize(plain, tag);
    };
  }

  /** Whether text in {@code other} serves as this language: the script counts, the region not. */
  public boolean matches(Language other) {
    return equals(other)
        || (code().equals(other.code()) && Locales.script(tag).equals(Locales.script(other.tag)));
  }

  /**
   * How well text in {@code other} serves as this language: 3 if it is the same, 2 if it names no
   * region or the likeliest one, 1 if it is another region's, and 0 if it does not match.
   */
  public int closeness(Language other) {
    if (equals(other) || !matches(other)) {
      return equals(other) ? 3 : 0;
    }
    return Locales.sharesRegion(tag, other.tag) && !hasOtherVocabulary(other) ? 2 : 1;
  }

  /**
   * Whether {@code other} is this language as a region writes it that has its own words for files,
   * screens and software. Portugal and Brazil differ so, and Hong Kong and Taiwan.
   */
  public boolean hasOtherVocabulary(Language other) {
    String mine = vocabulary();
    String theirs = other.vocabulary();
    return code().equals(other.code())
        && !mine.isEmpty()
        && !theirs.isEmpty()
        && !mine.equals(theirs);
  }

  /** The region whose words it uses, or nothing. A bare "pt" is used for either country. */
  private String vocabulary() {
    return switch (tag) {
      case "pt-BR" -> "BR";
      case "zh-Hant" -> "TW";
      case "zh-Hant-HK", "zh-Hant-MO" -> "HK";
      default -> tag.startsWith("pt-") ? "PT" : "";
    };
  }

  /** The language alone, without script or region. */
  public String code() {
    int dash = tag.indexOf('-');
    return dash < 0 ? tag : tag.substring(0, dash);
  }

  public boolean isEnglish() {
    return code().equals("en");
  }

  public boolean isChinese() {
    return code().equals("zh");
  }

  /** Whether the language is written without spaces between its words. */
  public boolean isUnspaced() {
    return switch (code()) {
      case "zh", "yue", "ja", "th", "lo", "km", "my" -> true;
      default -> false;
    };
  }

  @Override
  public String toString() {
    return tag;
  }

  /** Everything that needs ICU, which is loaded only when this class is. */
  private static final class Locales {
    static Language normalize(String plain, String written) {
      String tag = plain.replaceFirst("[.@].*", "").replace('_', '-');
      String modifier = plain.contains("@") ? plain.substring(plain.indexOf('@') + 1) : "";
      ULocale locale;
      try {
        ULocale.Builder builder = new ULocale.Builder().setLanguageTag(tag);
        String named = scriptOf(modifier.replaceFirst("\\..*", ""));
        locale =
            ULocale.createCanonical((named.isEmpty() ? builder : builder.setScript(named)).build());
      } catch (IllformedLocaleException e) {
        throw unknown(written);
      }
      String code = locale.getLanguage();
      String usualScript = code.isEmpty() ? "" : script(code);
      if (usualScript.isEmpty()) {
        throw unknown(written);
      }
      String script = ULocale.addLikelySubtags(locale).getScript();
      boolean implied = code.equals("zh") && !locale.getCountry().matches("HK|MO");
      String region = implied ? "" : locale.getCountry();
      return new Language(
          code
              + (script.equals(usualScript) ? "" : "-" + script)
              + (region.isEmpty() ? "" : "-" + region));
    }

    /** The script that a gettext modifier names, as in uz@cyrillic; nothing for one like @euro. */
    private static String scriptOf(String modifier) {
      if (modifier.endsWith("latin") || modifier.equals("iqtelif")) {
        return "Latn";
      }
      int script = UScript.getCodeFromName(modifier);
      return script == UScript.INVALID_CODE ? "" : UScript.getShortName(script);
    }

    static boolean sharesRegion(String tag, String other) {
      String region = ULocale.forLanguageTag(other).getCountry();
      return region.isEmpty()
          || region.equals(ULocale.addLikelySubtags(ULocale.forLanguageTag(tag)).getCountry());
    }

    static String script(String tag) {
      return ULocale.addLikelySubtags(ULocale.forLanguageTag(tag)).getScript();
    }

    private static PrecedentException unknown(String written) {
      return new PrecedentException(
          "'" + written + "' is not a language tag; use one such as en, zh, zh-Hant or pt-BR");
    }
  }
}
