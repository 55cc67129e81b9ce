package org.precedent.formats.keyed;

import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.text.Language;

/**
 * Finds the settings that programs keep among their messages, and that are no text to translate.
 */
final class SettingKeys {
  /**
   * The keywords that Rails reads, and the rules of its library for plurals and transliteration.
   */
  private static final Pattern OF_RAILS =
      Pattern.compile(
          "\\.date\\.order|\\.i18n\\.(?:plural|transliterate)|\\.number\\..*\\.round_mode");

  private static final Pattern OF_LANGUAGE =
      Pattern.compile("(?i)(?:lang|language|locale)[-_.]?(?:name|native[-_]?name|code)$");
  private static final Pattern OF_ENCODING = Pattern.compile("(?i)(?:encoding|charset)$");
  private static final Pattern ENCODING =
      Pattern.compile("(?i)(?:utf|iso|windows|cp)-?\\d[-\\d]*+");

  /** No setting's key is nearly as long, and keys can be very long. */
  private static final int LONGEST_PATH = 200;

  private SettingKeys() {}

  /** A source file's entries, of which the settings are to be left alone. */
  static Entry skipped(Entry root, Language source) {
    return withinGroup(root, "", source);
  }

  private static Entry withinGroup(Entry group, String path, Language source) {
    List<Entry> children = new ArrayList<>();
    for (Entry child : group.children()) {
      String key = path + "." + child.key();
      if (OF_RAILS.matcher(key).matches() || describesLanguage(key, child.value(), source)) {
        children.add(child.as(Role.SKIPPED));
      } else {
        boolean deeper = child.role() == Role.GROUP && key.length() < LONGEST_PATH;
        children.add(deeper ? withinGroup(child, key, source) : child);
      }
    }
    return group.withChildren(children);
  }

  /** A file's own language, direction or encoding must be replaced, and not translated. */
  private static boolean describesLanguage(String key, String value, Language source) {
    return value.equals("ltr")
        || value.equals("rtl")
        || (ENCODING.matcher(value).matches() && OF_ENCODING.matcher(key).find())
        || (OF_LANGUAGE.matcher(key).find() && names(value, source));
  }

  private static boolean names(String value, Language language) {
    String name = ULocale.getDisplayLanguage(language.code(), language.code());
    return new LanguageTags().matches(value, language)
        || value.replaceFirst(" \\(.*", "").equalsIgnoreCase(name);
  }
}
