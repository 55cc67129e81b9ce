package org.precedent.server;

import java.util.Locale;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/** The store's languages, as clients name them. */
record LanguagePair(Language source, Language target) {
  /**
   * The tag to list. It has no region, because Weblate falls back from pt_BR to pt and not back.
   */
  static String code(Language language) {
    String script = Locale.forLanguageTag(language.tag()).getScript();
    if (script.isEmpty()) {
      return language.isChinese() ? "zh-Hans" : language.code();
    }
    return language.code() + "-" + script;
  }

  /** The name in English. */
  static String name(Language language) {
    return Locale.forLanguageTag(code(language)).getDisplayName(Locale.ENGLISH);
  }

  boolean is(String from, String to) {
    return names(from, source) && names(to, target);
  }

  Refusal unsupported(String from, String to) {
    return Refusal.badRequest(
        "%s to %s is not supported; this server translates %s to %s"
            .formatted(from, to, code(source), code(target)));
  }

  private static boolean names(String tag, Language language) {
    try {
      return Language.of(tag).matches(language);
    } catch (PrecedentException notATag) {
      return false;
    }
  }
}
