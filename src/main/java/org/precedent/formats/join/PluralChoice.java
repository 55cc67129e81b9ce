package org.precedent.formats.join;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.message.PluralCategories;

/** Chooses the forms that a plural has in the target language, and the source text of each. */
public final class PluralChoice {
  private static final String ONE = "one";
  private static final String OTHER = "other";
  private static final Pattern PLACEHOLDER = Pattern.compile("[%{$]|:\\w");

  private final Language language;

  /** The categories of fractions and millions. */
  private final List<String> rare;

  private final boolean oneIsOnlyOne;

  public PluralChoice(Language language) {
    this.language = language;
    List<String> everyday = PluralCategories.ofWholeNumbers(language);
    rare = Lists.filter(PluralCategories.of(language), category -> !everyday.contains(category));
    oneIsOnlyOne = !PluralCategories.oneRecurs(language);
  }

  /**
   * Whether texts under the names of categories are a plural. Steps "one", "two" and "other" are
   * not: they show no count, and few languages have just those forms.
   */
  public static boolean areForms(Map<String, String> texts) {
    return texts.containsKey(OTHER)
        && (Set.of("zero", ONE, OTHER).containsAll(texts.keySet())
            || texts.keySet().containsAll(Set.of(ONE, "few"))
            || texts.values().stream().anyMatch(PLACEHOLDER.asPredicate()));
  }

  /**
   * The source's category from which to translate a target's. "1 day" will not do for the Russian
   * "one", which also serves 21, so that form is made from "%d days".
   *
   * @param texts the source's forms by category; "other" is returned where they have no better
   */
  public String model(String category, Map<String, String> texts) {
    String same = texts.get(category);
    String other = texts.get(OTHER);
    boolean lacksCount =
        same != null && other != null && placeholderSigns(same) < placeholderSigns(other);
    return same == null || (category.equals(ONE) && !oneIsOnlyOne && lacksCount) ? OTHER : category;
  }

  /**
   * The forms to translate, in CLDR's order. A plural that someone has begun keeps its forms, and
   * lacks only those for everyday numbers: nobody is asked to add the French form for millions.
   *
   * @param given the source's forms of one plural
   * @param exists whether the translation has a key
   */
  List<Entry> forms(KeyedFormat format, List<Entry> given, Predicate<String> exists) {
    Map<String, Entry> byCategory = new HashMap<>();
    Map<String, String> texts = new HashMap<>();
    for (Entry form : given) {
      byCategory.put(form.message().plural(), form);
      texts.put(form.message().plural(), form.value());
    }
    Entry general = byCategory.getOrDefault(OTHER, given.get(given.size() - 1));
    Map<String, String> keys = new HashMap<>();
    PluralCategories.ALL.forEach(
        category ->
            format.formKey(general, category, language).ifPresent(key -> keys.put(category, key)));
    // i18next takes the bare key for a singular that is not there, so that key can stay the
    // singular.
    Entry singular = byCategory.get(ONE);
    boolean bare =
        singular != null
            && general.key().equals(singular.key() + "_" + OTHER)
            && !exists.test(keys.getOrDefault(ONE, ""))
            && (exists.test(singular.key()) || model(ONE, texts).equals(ONE));
    if (bare && singular != null) {
      keys.put(ONE, singular.key());
    }
    boolean begun = keys.values().stream().anyMatch(exists);
    boolean complete = format.needsOnlyOther() && exists.test(keys.getOrDefault(OTHER, ""));
    List<String> wanted = format.categories(general, language);
    List<Entry> forms = new ArrayList<>();
    for (String category : PluralCategories.ALL) {
      String key = keys.get(category);
      boolean needed =
          begun
              ? !complete && wanted.contains(category) && !rare.contains(category)
              : wanted.contains(category)
                  || (bare && category.equals(ONE))
                  || (texts.containsKey(category) && format.usesInAnyLanguage(category));
      if (key != null && (needed || exists.test(key))) {
        Entry model = byCategory.getOrDefault(model(category, texts), general);
        forms.add(model.renamed(key).withPlural(category));
      }
    }
    return forms;
  }

  private static long placeholderSigns(String text) {
    return text.chars().filter(c -> c == '%' || c == '{').count();
  }
}
