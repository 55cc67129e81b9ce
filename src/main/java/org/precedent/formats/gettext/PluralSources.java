package org.precedent.formats.gettext;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.TextPair;
import org.precedent.text.Language;
import org.precedent.text.message.Message;
import org.precedent.text.message.PluralCategories;

/** Says which of a plural entry's two ids each of its translations stands for. */
final class PluralSources {
  private final PluralForms forms;
  private final List<String> categories;
  private final int singular;

  /** The forms that the catalog uses for one number, though CLDR gives their category more. */
  private final Set<Integer> narrowed = new HashSet<>();

  PluralSources(PluralForms forms, Language language) {
    this.forms = forms;
    this.categories = forms.categories(language);
    this.singular = forms.singular();
    for (int form = 0; form < forms.count(); form++) {
      if (forms.numbers().get(form).size() == 1
          && PluralCategories.numbers(language, categories.get(form)).limit(2).count() > 1) {
        narrowed.add(form);
      }
    }
  }

  /** What each form should translate. Russian's singular also serves 21, so it needs the count. */
  List<Message> messages(PoEntry entry) {
    boolean hasSingular =
        forms.count() > 1 && (forms.singularIsOnlyForOne() || entry.singularServesAnyNumber());
    List<Message> messages = new ArrayList<>();
    for (int form = 0; form < forms.count(); form++) {
      String id = entry.ids().get(hasSingular && form == singular ? 0 : 1);
      Message message = entry.message().withText(id).withPlural(categories.get(form));
      messages.add(narrowed.contains(form) ? message.forOneNumber() : message);
    }
    return messages;
  }

  /** A pair for each form that the entry has. A language's only form may serve both ids. */
  List<TextPair> pairs(PoEntry entry, @Nullable Instant date) {
    List<TextPair> pairs = new ArrayList<>();
    List<Message> messages = messages(entry);
    boolean alone = forms.count() == 1 || entry.translations().size() == 1;
    for (int form = 0; form < Math.min(messages.size(), entry.translations().size()); form++) {
      String translation = entry.translation(form);
      long placeholders = PoEntry.countPlaceholders(translation);
      List<String> ids = List.of(messages.get(form).text());
      if (form == singular && !entry.singularServesAnyNumber()) {
        boolean counts = placeholders != PoEntry.countPlaceholders(entry.ids().get(0));
        ids = List.of(entry.ids().get(counts ? 1 : 0));
      } else if (alone) {
        ids = entry.ids().stream().distinct().toList();
      }
      for (String id : ids) {
        pairs.add(new TextPair(messages.get(form).withText(id), translation, entry.origin(), date));
      }
    }
    return pairs;
  }
}
