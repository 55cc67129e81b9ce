package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.Extent;
import org.precedent.formats.join.TextLines;
import org.precedent.text.Lists;
import org.precedent.text.message.PluralCategories;

/** The shapes that messages have in Hugo and go-i18n, whether in TOML, YAML or JSON. */
final class GoMessages {
  private static final String ID = "id";
  private static final String TRANSLATION = "translation";

  /** The fields that a message may have beside its plural forms. */
  private static final Set<String> FIELDS =
      Set.of(ID, "description", "hash", "leftdelim", "rightdelim");

  private GoMessages() {}

  /** A table of plural forms and fields as one message, and any other entry as it is. */
  static Entry ifMessage(Entry table) {
    if (table.role() != Role.GROUP
        || table.children().stream().noneMatch(GoMessages::isForm)
        || !table.children().stream().allMatch(child -> isForm(child) || isField(child))) {
      return table;
    }
    Entry message =
        table
            .withChildren(Lists.map(table.children(), it -> isForm(it) ? it : it.as(Role.SKIPPED)))
            .withNote(JsonEntries.string(table, "description"));
    return isPlural(table) ? message.asPlural() : message.as(Role.VARIANTS);
  }

  /** The same only for a plural, where a lone "other" is as good as any nested text. */
  static Entry ifPlural(Entry table) {
    return table.child("other").isPresent() && isPlural(table) ? ifMessage(table) : table;
  }

  private static boolean isPlural(Entry table) {
    return table.children().stream()
        .filter(GoMessages::isForm)
        .anyMatch(form -> !form.key().equals("other") || form.value().contains(".Count"));
  }

  private static boolean isForm(Entry entry) {
    return !entry.isContainer() && PluralCategories.ALL.contains(entry.key());
  }

  private static boolean isField(Entry entry) {
    return !entry.isContainer() && FIELDS.contains(entry.key().toLowerCase(Locale.ROOT));
  }

  /** Whether a file's root is a list of messages that each have an id. */
  static boolean isList(Entry root) {
    return root.role() == Role.LIST
        && root.children().stream().allMatch(item -> item.child(ID).isPresent())
        && (root.children().isEmpty()
            || root.children().stream().anyMatch(item -> item.child(TRANSLATION).isPresent()));
  }

  /** Such a list as a group, in which each message has its id for a key. */
  static Entry byId(Entry list, String file) {
    return list.as(Role.GROUP).withChildren(Lists.map(list.children(), it -> listed(it, file)));
  }

  /** Refuses a translation that is a list where its source is not, or the other way round. */
  static Entry requireShapeOf(Entry source, Entry target, SourceText file) {
    boolean shaped = target.isBracketed() || !target.children().isEmpty();
    if (shaped && isListed(source) != isListed(target)) {
      throw TextLines.error(
          file,
          target.extent().start(),
          "only one of this file and its source is a list of ids; give both the same shape");
    }
    return target;
  }

  private static boolean isListed(Entry root) {
    return root.tail().equals("]")
        || root.children().stream().limit(1).anyMatch(item -> item.head().matches("(?s)-(?: .*)?"));
  }

  private static Entry listed(Entry item, String file) {
    Entry id = item.child(ID).orElseThrow();
    List<Entry> parts = new ArrayList<>();
    for (Entry part : item.children()) {
      boolean text = part.key().equals(TRANSLATION);
      parts.add(text ? part : part.as(part.key().equals(ID) ? Role.COPIED : Role.SKIPPED));
    }
    Entry message = item.withKey(id.value()).as(Role.VARIANTS);
    Extent at = item.extent();
    int idEnd = id.extent().end();
    if (item.isBracketed()
        || !item.children().get(0).equals(id)
        || idEnd > at.end()
        || idEnd < at.start()) {
      return message.withChildren(parts);
    }
    // In YAML the id shares its line with the dash, so the two are written as one head.
    return message
        .withFrame(file.substring(at.start(), idEnd), "")
        .withExtent(new Extent(at.start(), idEnd, at.valueEnd(), at.end()))
        .withChildren(parts.subList(1, parts.size()));
  }
}
