package org.precedent.formats.join;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.io.Progress;
import org.precedent.text.Language;
import org.precedent.text.message.PluralCategories;

/**
 * A format whose translations are found by key. It must say how to parse a file and how to spell a
 * value. The other methods have the answers that suit most formats.
 */
public interface KeyedFormat extends FileFormat {
  /** Parses a file in the source language. */
  Entry source(SourceText file, Destination destination);

  /** Parses a translated file, given the root of its source. */
  default Entry target(SourceText file, Entry source, Destination destination) {
    return source(file, destination);
  }

  /** The source's entries as a translation would have them that has another shape. */
  default Entry shapedLike(Entry source, Entry target) {
    return source;
  }

  /** Spells a value, with the file's escapes. The result replaces {@link Entry#written}. */
  String spell(NewValue value, FileStyle style);

  default SourceText decode(FileContent file, TextOptions options) {
    return SourceText.decode(file, options);
  }

  /** What a new file has before its root, such as the XML declaration. */
  default String prologue(SourceText source, Entry root) {
    return source.text().substring(0, root.extent().start());
  }

  /** What a new file has in place of the source's code before or after the root. */
  default String adapt(String code, Destination destination) {
    return code;
  }

  /** What stands before a value, if that has to suit the value as it is spelt. */
  default String head(String head, String spelt) {
    return head;
  }

  /**
   * Whether an entry of the root has no end mark, so that it would take in a plain key after it.
   */
  default boolean isSection(Entry entry) {
    return false;
  }

  /** One level of indentation, where neither file shows it. */
  default String usualStep() {
    return "    ";
  }

  /** The key of the unit that these nested keys lead to. */
  default String unitKey(List<String> path) {
    return String.join(".", path);
  }

  /** The texts to translate in one value. There are several only if the value has a structure. */
  default List<Unit.Form> forms(Entry source, @Nullable Entry target, Language language) {
    return List.of(new Unit.Form(source.message(), target == null ? "" : target.value()));
  }

  /** The key of another form of the plural that an entry belongs to, if it can have that form. */
  default Optional<String> formKey(Entry form, String category, Language language) {
    String key = form.key();
    return Optional.of(
        key.substring(0, key.length() - form.message().plural().length()) + category);
  }

  /** The forms that a new plural gets. */
  default List<String> categories(Entry form, Language language) {
    return PluralCategories.of(language);
  }

  /** Whether programs use this form, where it is given, even in a language that lacks it. */
  default boolean usesInAnyLanguage(String category) {
    return category.equals("zero");
  }

  /** Whether a plural that has "other" is complete, whatever forms its language has. */
  default boolean needsOnlyOther() {
    return false;
  }

  /** What tells a text of a unit from others like it, given the keys that lead to the text. */
  default String context(String unitKey, List<String> path) {
    return unitKey;
  }

  /** What is wrong with an entry that could still be read. */
  default Optional<String> defect(Entry entry) {
    return Optional.empty();
  }

  /**
   * Whether its compiler reads all the files of a folder as one, and refuses a key that comes
   * twice.
   */
  default boolean mergesFolder() {
    return false;
  }

  default boolean marksDrafts() {
    return false;
  }

  default boolean isDraft(Entry translation) {
    return false;
  }

  /** Whether its tools keep the keys in alphabetical order, whatever the source's order is. */
  default boolean sortsKeys() {
    return false;
  }

  /** How many levels of containers below the root stay when their last entry is taken out. */
  default int fixedLevels() {
    return 0;
  }

  @Override
  default Kind kind() {
    return Kind.KEYED;
  }

  @Override
  default MessageFile open(
      FileContent file, @Nullable FileContent translated, ReadOptions options, Progress progress) {
    return JoinedFile.open(this, file, translated, options, progress);
  }
}
