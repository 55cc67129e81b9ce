package org.precedent.formats.keyed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.PluralChoice;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.message.PluralCategories;
import org.precedent.text.message.PluralTable;

/** i18next's plurals, whose forms are neighbouring keys such as key_one and key_other. */
final class SuffixedPlurals {
  private static final Pattern FORM = Pattern.compile("(?s)(.+)_(zero|one|two|few|many|other)");

  /** Before version 21, i18next had {@code key} and {@code key_plural}, or numbered forms. */
  private static final String OLD_PLURAL = "_plural";

  /** The languages with two forms that the old versions number all the same. */
  private static final Set<String> ALWAYS_NUMBERED = Set.of("jv", "or");

  private SuffixedPlurals() {}

  /** A container in which each plural form, here and below, has its category. */
  static Entry marked(Entry parent) {
    Map<String, Entry> siblings = parent.byKey();
    return parent.withChildren(
        Lists.map(
            parent.children(),
            child ->
                child.isContainer()
                    ? marked(child).orPlural()
                    : child.withPlural(category(child, siblings))));
  }

  /** A key without the suffix of a plural form. */
  static String stem(String key) {
    return key.replaceFirst("_(?:zero|one|two|few|many|other|plural)\\z", "");
  }

  static Optional<String> formKey(Entry form, String category, Language language) {
    String stem = stem(form.key());
    if (!form.key().endsWith(OLD_PLURAL)) {
      return Optional.of(
          form.key().equals(form.message().plural()) ? category : stem + "_" + category);
    }
    List<String> forms = PluralTable.OLD_I18NEXT.forms(language);
    int index = forms.indexOf(category);
    if (index < 0) {
      return Optional.empty();
    }
    boolean numbered = forms.size() != 2 || ALWAYS_NUMBERED.contains(language.code());
    return Optional.of(numbered ? stem + "_" + index : index == 0 ? stem : form.key());
  }

  static List<String> categories(Entry form, Language language) {
    if (form.key().endsWith(OLD_PLURAL)) {
      return PluralTable.OLD_I18NEXT.forms(language);
    }
    return form.key().contains("_ordinal_")
        ? PluralCategories.ofOrdinals(language)
        : PluralCategories.of(language);
  }

  /** The plural category that a key's suffix gives, or an empty string. */
  private static String category(Entry entry, Map<String, Entry> siblings) {
    String key = entry.key();
    if (entry.role() != Role.TEXT) {
      return "";
    }
    // i18next takes the bare key for a form that is not there.
    if (counts(siblings.get(key + OLD_PLURAL))
        || (counts(siblings.get(key + "_other")) && !siblings.containsKey(key + "_one"))) {
      return "one";
    }
    if (key.endsWith(OLD_PLURAL)) {
      return counts(entry) && siblings.containsKey(stem(key)) ? "other" : "";
    }
    Matcher form = FORM.matcher(key);
    if (!form.matches()) {
      return "";
    }
    Map<String, String> texts = new HashMap<>();
    for (String category : PluralCategories.ALL) {
      Optional.ofNullable(siblings.get(form.group(1) + "_" + category))
          .ifPresent(sibling -> texts.put(category, sibling.value()));
    }
    boolean plural =
        counts(siblings.get(form.group(1) + "_other"))
            || (texts.containsKey("one") && PluralChoice.areForms(texts));
    return plural ? form.group(2) : "";
  }

  private static boolean counts(@Nullable Entry entry) {
    return entry != null
        && (entry.value().contains("{{count") || entry.value().contains("{{ count"));
  }
}
