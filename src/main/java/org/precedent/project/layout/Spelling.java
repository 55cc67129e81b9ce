package org.precedent.project.layout;

import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.LanguageTags;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/** The ways in which a language is written in the name of a file or a folder. */
enum Spelling {
  /** As gettext writes it: {@code pt_BR}, {@code zh_CN}, {@code sr@latin}. */
  GETTEXT,
  /** As Java, Qt and browser extensions write it: {@code pt_BR}, {@code zh_CN}, {@code sr_Latn}. */
  UNDERSCORED,
  /** As Django writes it: {@code pt_BR}, {@code zh_Hans}. */
  UNDERSCORED_SCRIPT,
  /** As Flutter writes it, which needs a file for the bare language: {@code zh}. */
  FLUTTER,
  /** As the web writes it: {@code pt-BR}, {@code zh-CN}. */
  WEB,
  /** As Apple and .NET write it: {@code pt-BR}, {@code zh-Hans}. */
  SCRIPT,
  /** As a qualifier of Android's resources: {@code pt-rBR}, {@code b+sr+Latn}, {@code iw}. */
  ANDROID,
  /** The same with today's codes, as Compose Multiplatform has it. */
  COMPOSE;

  /** Android before version 15 looks only for the codes that these languages had until 1989. */
  private static final Map<String, String> FORMER_CODES =
      Map.of("he", "iw", "id", "in", "yi", "ji");

  private static final Pattern TAG =
      Pattern.compile(
          "([a-z]{2,3})(?:[-_]([A-Za-z]{4}))?(?:[-_]([A-Za-z]{2}|\\d{3}|CH[ST]))?(@[a-z]+)?");
  private static final Pattern QUALIFIER =
      Pattern.compile("(?!car$)[a-z]{2,3}(-r[A-Z]{2})?|b(\\+\\w+)+");
  private static final Pattern SCRIPTS =
      Pattern.compile("(?i)han[st]|latn|cyrl|arab|deva|guru|mong|tfng|hebr|beng|olck|adlm");

  /** The language that a name stands for. Most short words stand for none. */
  Optional<Language> read(String name) {
    if (this == ANDROID) {
      return QUALIFIER.matcher(name).matches()
          ? WEB.read(name.replace("-r", "-").replaceFirst("^b\\+", "").replace('+', '-'))
          : Optional.empty();
    }
    Matcher tag = TAG.matcher(name);
    if (!tag.matches()) {
      return this == SCRIPT ? byEnglishName(name) : Optional.empty();
    }
    if (!isLanguage(tag.group(1))
        || (tag.group(2) != null && !SCRIPTS.matcher(tag.group(2)).matches())
        || (tag.group(3) != null && !isRegion(tag.group(3)))) {
      return Optional.empty();
    }
    try {
      return Optional.of(Language.of(name));
    } catch (PrecedentException unknown) {
      return Optional.empty();
    }
  }

  /** The name for a language that the project does not have yet. */
  String write(Language language) {
    String posix = LanguageTags.locale(language);
    String web = language.isChinese() ? posix.replace('_', '-') : language.tag();
    String code = language.code();
    return switch (this) {
      case GETTEXT -> posix;
      case UNDERSCORED -> web.replace('-', '_');
      case UNDERSCORED_SCRIPT -> LanguageTags.apple(language).replace('-', '_');
      case FLUTTER -> language.tag().replace('-', '_');
      case WEB -> web;
      case SCRIPT -> LanguageTags.apple(language);
      case ANDROID ->
          qualifier(FORMER_CODES.getOrDefault(code, code) + web.substring(code.length()));
      case COMPOSE -> qualifier(web);
    };
  }

  private static String qualifier(String tag) {
    return tag.matches("[a-z]{2,3}(-[A-Z]{2})?")
        ? tag.replace("-", "-r")
        : "b+" + tag.replace('-', '+');
  }

  private static boolean isLanguage(String code) {
    return code.length() == 2
        ? Arrays.asList(Locale.getISOLanguages()).contains(code)
        : !ULocale.getDisplayLanguage(code, ULocale.ENGLISH).equals(code);
  }

  private static boolean isRegion(String code) {
    return code.length() == 3
        || Arrays.asList(Locale.getISOCountries()).contains(code.toUpperCase(Locale.ROOT));
  }

  /** Older Xcode projects have folders such as {@code German.lproj}. */
  private static Optional<Language> byEnglishName(String name) {
    if (!name.matches("[A-Z][a-z]{4,}")) {
      return Optional.empty();
    }
    return Arrays.stream(Locale.getISOLanguages())
        .filter(code -> new Locale(code).getDisplayLanguage(Locale.ENGLISH).equals(name))
        .findFirst()
        .map(Language::of);
  }
}
