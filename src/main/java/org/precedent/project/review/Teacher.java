package org.precedent.project.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.TextPair;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.Standing;
import org.precedent.project.TranslationFile;
import org.precedent.text.message.Message;

/**
 * Keeps a store in step with the translations of one file, whoever changes them. What was accepted
 * on the page is a correction, which outweighs the older examples. A translation that leaves the
 * file leaves the store, so that a mended typo is in no later draft.
 */
final class Teacher {
  private final DraftingStore store;

  /** The name of the import that holds a dropped file's translations, if the user wants one. */
  private final String importName;

  /** What each key had to teach when the file was last read. The sheet's lock guards it. */
  private @Nullable Map<String, List<Map.Entry<Message, String>>> known;

  /** The ids of the corrections, by key. Only the thread that runs the changes uses it. */
  private final Map<String, List<Integer>> corrections = new HashMap<>();

  Teacher(DraftingStore store, String importName) {
    this.store = store;
    this.importName = importName;
  }

  /**
   * The change that the store needs after the file was read again, if it needs one.
   *
   * @param acceptedHere the keys that were accepted on the page
   */
  Optional<Runnable> follow(TranslationFile read, Set<String> acceptedHere) {
    Map<String, List<Map.Entry<Message, String>>> now = translations(read);
    Map<String, List<Map.Entry<Message, String>>> before = Objects.requireNonNullElse(known, now);
    known = now;
    Set<String> changed = new HashSet<>(before.keySet());
    changed.addAll(now.keySet());
    changed.removeIf(key -> Objects.equals(before.get(key), now.get(key)));
    if (changed.isEmpty()) {
      return Optional.empty();
    }
    boolean onlyAdded =
        acceptedHere.containsAll(changed) && changed.stream().noneMatch(before::containsKey);
    return Optional.of(
        () -> {
          takeBack(changed);
          if (!onlyAdded) {
            relearn(read, acceptedHere);
          }
          correct(read, key -> changed.contains(key) && acceptedHere.contains(key));
        });
  }

  /** The pairs that a file came with. Those accepted on the page are corrections already. */
  static List<TextPair> ownPairs(TranslationFile read, Set<String> acceptedHere) {
    return entries(read, key -> !acceptedHere.contains(key))
        .flatMap(entry -> read.pairs(entry).stream())
        .toList();
  }

  /** Makes the file's import hold these pairs. */
  void importPairs(List<TextPair> pairs) {
    store.base().mirror(importName, pairs);
  }

  private void relearn(TranslationFile read, Set<String> acceptedHere) {
    store.relearn();
    if (store.base().statistics().imports().stream().anyMatch(it -> it.name().equals(importName))) {
      importPairs(ownPairs(read, acceptedHere));
    }
  }

  private void takeBack(Set<String> keys) {
    List<Integer> ids =
        keys.stream().flatMap(key -> corrections.getOrDefault(key, List.of()).stream()).toList();
    if (!ids.isEmpty()) {
      store.base().takeBack(ids);
      corrections.keySet().removeAll(keys);
    }
  }

  private void correct(TranslationFile read, Predicate<String> keys) {
    List<String> owners = new ArrayList<>();
    List<Map.Entry<Message, String>> pairs = new ArrayList<>();
    for (FileEntry entry : entries(read, keys).toList()) {
      for (TextPair pair : read.pairs(entry)) {
        owners.add(entry.key());
        pairs.add(Map.entry(pair.message(), pair.target()));
      }
    }
    List<Integer> ids = pairs.isEmpty() ? List.of() : store.base().addAll(pairs);
    for (int index = 0; index < ids.size(); index++) {
      corrections.computeIfAbsent(owners.get(index), key -> new ArrayList<>()).add(ids.get(index));
    }
  }

  private static Stream<FileEntry> entries(TranslationFile read, Predicate<String> keys) {
    return read.entries().stream().filter(entry -> keys.test(entry.key()));
  }

  /** This runs at every save, so it compares the texts and does not validate them. */
  private static Map<String, List<Map.Entry<Message, String>>> translations(TranslationFile read) {
    return read.entries().stream()
        .filter(entry -> entry.forms().stream().anyMatch(Teacher::teaches))
        .collect(Collectors.toMap(FileEntry::key, Teacher::translations, (first, same) -> first));
  }

  private static List<Map.Entry<Message, String>> translations(FileEntry entry) {
    return entry.forms().stream()
        .filter(Teacher::teaches)
        .map(form -> Map.entry(sourceOf(form), form.text()))
        .toList();
  }

  private static boolean teaches(FormState form) {
    return form.standing() == Standing.REVIEWED
        || (form.standing() == Standing.STALE && form.former().isPresent());
  }

  private static Message sourceOf(FormState form) {
    return form.former().map(old -> form.message().withText(old.source())).orElse(form.message());
  }
}
