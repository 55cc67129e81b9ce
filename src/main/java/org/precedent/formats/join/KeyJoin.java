package org.precedent.formats.join;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.Limits;
import org.precedent.formats.join.Entry.Role;
import org.precedent.io.Lazy;
import org.precedent.text.Language;
import org.precedent.text.Lists;

/** Pairs the entries of a source file with those of its translation, and groups them in units. */
final class KeyJoin {
  /** Nested keys are repeated in every unit below them, so their total length has a limit. */
  private static final long MOST_KEY_CHARACTERS = 64L << 20;

  /** Several words joined without spaces. A single word may well be its own translation. */
  private static final Pattern KEY =
      Pattern.compile("[-\\w]++(?:[.:][-\\w]++)++|[A-Za-z\\d]++(?:_[A-Za-z\\d]++)++");

  private static final String NOT_TRANSLATED = "__STRING_NOT_TRANSLATED__";

  private final KeyedFormat format;
  private final ParsedFile source;
  private final Language language;
  private final Lazy<PluralChoice> plurals;
  private final Map<String, List<Joined>> units = new LinkedHashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final List<Entry> standIns = new ArrayList<>();
  private final Joined root;
  private long keyCharacters;

  KeyJoin(KeyedFormat format, ParsedFile source, Entry target, Language language) {
    this.format = format;
    this.source = source;
    this.language = language;
    plurals = new Lazy<>(() -> new PluralChoice(language));
    root =
        new Joined(
            List.of(),
            source.root(),
            target,
            List.of(),
            children(List.of(), source.root(), target, false));
    collectUnits(root);
  }

  Joined root() {
    return root;
  }

  /** For each unit's key, in the source's order, the entries that make it up. */
  Map<String, List<Joined>> units() {
    return units;
  }

  /** The entries of the translation that an extractor has filled, and that count as missing. */
  List<Entry> standIns() {
    return standIns;
  }

  private List<Joined> children(
      List<String> path, Entry parent, @Nullable Entry translated, boolean inList) {
    Map<String, Entry> targets = translated == null ? Map.of() : translated.byKey();
    List<Joined> joined = new ArrayList<>();
    for (Entry child : wanted(parent, targets.keySet())) {
      joined.add(
          join(
              append(path, child.key()),
              child,
              targets.get(child.key()),
              inList || parent.role() == Role.LIST));
    }
    return joined;
  }

  /** A container's children, with each plural in the target language's forms. */
  private List<Entry> wanted(Entry parent, Set<String> translated) {
    Map<String, Entry> latest = new LinkedHashMap<>();
    parent.children().forEach(child -> latest.put(child.key(), child));
    Map<String, List<Entry>> families = new HashMap<>();
    for (Entry child : latest.values()) {
      if (isPluralForm(child)) {
        families.computeIfAbsent(family(child), key -> new ArrayList<>()).add(child);
      }
    }
    Map<String, Entry> wanted = new LinkedHashMap<>();
    for (Entry child : latest.values()) {
      List<Entry> family = isPluralForm(child) ? families.remove(family(child)) : null;
      if (family != null) {
        plurals
            .get()
            .forms(format, family, translated::contains)
            .forEach(form -> wanted.put(form.key(), form));
      } else if (!isPluralForm(child)) {
        wanted.putIfAbsent(child.key(), child);
      }
    }
    return List.copyOf(wanted.values());
  }

  private Joined join(List<String> path, Entry entry, @Nullable Entry target, boolean inList) {
    Entry present = target == null || target.role() == Role.HOLLOW ? null : target;
    Joined idle =
        new Joined(
            path, entry.as(inList ? Role.COPIED : Role.SKIPPED), target, List.of(), List.of());
    if (entry.role() == Role.TEXT && !entry.value().isBlank()) {
      if (present != null && present.role() == Role.VARIANTS && holdsOnlyTexts(present)) {
        return mirror(path, entry, present);
      }
      // A separator or the like may be empty on purpose.
      boolean emptied =
          present != null
              && present.value().isEmpty()
              && entry.value().codePoints().noneMatch(Character::isLetter);
      return (present == null || present.role() == Role.TEXT) && !emptied
          ? text(path, entry, target)
          : idle;
    }
    if (!entry.isContainer()) {
      return entry.role() == Role.COPIED
          ? new Joined(path, entry, target, List.of(), List.of())
          : idle;
    }
    if (present == null || (present.isContainer() && fits(entry, present))) {
      return new Joined(path, entry, target, List.of(), children(path, entry, present, inList));
    }
    // A language without plurals may answer all the forms with one text.
    boolean collapsed =
        entry.role() == Role.VARIANTS && present.role() == Role.TEXT && holdsOnlyTexts(entry);
    return collapsed ? text(path, general(entry), present) : idle;
  }

  private Joined text(List<String> path, Entry entry, @Nullable Entry target) {
    if (entry.value().length() > Limits.LINE_LENGTH) {
      int line = source.lines().position(entry.extent().start(), "").line();
      Limits.checkLength(entry.value().length(), source.text().file(), line);
    }
    Entry present = target == null || target.role() == Role.HOLLOW ? null : target;
    if (present != null
        && standsIn(present.value(), path)
        && !present.value().equalsIgnoreCase(entry.value())) {
      standIns.add(present);
      present = null;
    }
    return new Joined(path, entry, target, format.forms(entry, present, language), List.of());
  }

  /**
   * Whether a text is its own key, with or without the keys that it is nested in or a namespace.
   */
  private static boolean standsIn(String text, List<String> path) {
    String last = path.get(path.size() - 1);
    if (text.equals(NOT_TRANSLATED)) {
      return true;
    }
    boolean named =
        path.contains(text)
            || (text.endsWith(last) && (":" + text).endsWith(":" + String.join(".", path)));
    return named && KEY.matcher(text).matches();
  }

  /** Gives one source text to each of the variants that its translator made of it. */
  private Joined mirror(List<String> path, Entry entry, Entry target) {
    if (!target.isContainer()) {
      return text(path, entry.withKey(target.key()).withPlural(target.message().plural()), target);
    }
    List<Joined> children =
        variants(target).stream()
            .map(child -> mirror(append(path, child.key()), entry, child))
            .toList();
    Entry shape = target.withExtent(entry.extent()).withNote(entry.note());
    return new Joined(path, shape, target, List.of(), children);
  }

  /** Whether two containers have shapes that can be paired part by part. */
  private static boolean fits(Entry source, Entry target) {
    if (source.role() == Role.LIST || target.role() == Role.LIST) {
      return source.role() == target.role() && target.children().size() <= source.children().size();
    }
    if (source.role() != Role.VARIANTS) {
      return true;
    }
    Set<String> keys = source.byKey().keySet();
    return target.children().stream()
        .allMatch(child -> !child.isContainer() || keys.contains(child.key()));
  }

  private static boolean holdsOnlyTexts(Entry entry) {
    return entry.role() == Role.TEXT
        || (entry.isContainer()
            && !variants(entry).isEmpty()
            && variants(entry).stream().allMatch(KeyJoin::holdsOnlyTexts));
  }

  /** The children of a message, without those that only describe it. */
  private static List<Entry> variants(Entry message) {
    return Lists.filter(message.children(), child -> child.role() != Role.SKIPPED);
  }

  /** The variant that serves where no other does. */
  private static Entry general(Entry variants) {
    List<Entry> all = variants(variants);
    Entry chosen = variants.byKey().getOrDefault("other", all.get(all.size() - 1));
    Entry text = chosen.isContainer() ? general(chosen) : chosen;
    return text.withKey(variants.key()).withFrame(variants.head(), variants.tail());
  }

  private static boolean isPluralForm(Entry entry) {
    return !entry.message().plural().isEmpty();
  }

  /** What the keys of one plural share: all but the category, as in {@code key_one}. */
  private static String family(Entry form) {
    String key = form.key();
    String category = form.message().plural();
    return key.equals(category) || key.endsWith("_" + category)
        ? key.substring(0, key.length() - category.length()).replaceFirst("_\\z", "")
        : key.replaceFirst("_(plural|\\d)\\z", "");
  }

  private void collectUnits(Joined group) {
    Map<String, List<Joined>> families = new HashMap<>();
    for (Joined child : group.children()) {
      Entry entry = child.source();
      List<Joined> family = isPluralForm(entry) ? families.get(family(entry)) : null;
      if (entry.role() == Role.GROUP) {
        collectUnits(child);
      } else if (family != null) {
        family.add(child);
      } else if (child.texts().findAny().isPresent()) {
        List<String> path =
            isPluralForm(entry) ? append(group.path(), family(entry)) : child.path();
        List<Joined> members = addUnit(path, child);
        if (isPluralForm(entry)) {
          families.put(family(entry), members);
        }
      }
    }
  }

  private List<Joined> addUnit(List<String> path, Joined first) {
    String key = format.unitKey(path);
    keyCharacters += key.length();
    if (keyCharacters > MOST_KEY_CHARACTERS) {
      throw source
          .lines()
          .position(first.source().extent().start(), "")
          .error("the keys, with those that they are nested in, are too long; shorten them");
    }
    String unique = key;
    while (units.containsKey(unique)) {
      unique = key + "#" + (1 + repeats.merge(key, 1, Integer::sum));
    }
    List<Joined> members = new ArrayList<>(List.of(first));
    units.put(unique, members);
    return members;
  }

  private static List<String> append(List<String> path, String key) {
    return Stream.concat(path.stream(), Stream.of(key)).toList();
  }
}
