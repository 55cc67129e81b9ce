package org.precedent.project.review;

import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.units.FileFormat;
import org.precedent.io.PrecedentException;
import org.precedent.project.layout.Bundles;
import org.precedent.text.Language;

/**
 * What some files that were dropped together are.
 *
 * @param file the bilingual file, or the source file of a keyed format
 * @param store the one for their target language
 */
record Drop(
    FileFormat format, FileContent file, @Nullable FileContent translated, DraftingStore store) {

  /**
   * @param stores those to choose from; the first is taken if the files do not name a language
   */
  static Drop of(List<FileContent> files, List<? extends DraftingStore> stores) {
    FileContent first = files.get(0);
    FileFormat format = formatOf(first);
    boolean keyed = format.kind() == FileFormat.Kind.KEYED;
    if (files.size() > (keyed ? 2 : 1)) {
      throw new PrecedentException(
          "drop one file at a time, or a source file together with its translation");
    }
    if (!keyed) {
      return new Drop(format, first, null, storeFor(format.languages(first).targets(), stores));
    }
    List<FileContent> translations =
        files.stream().filter(file -> isTranslation(format, file, stores.get(0))).toList();
    if (translations.isEmpty() && files.size() == 1) {
      return new Drop(format, first, null, stores.get(0));
    }
    if (translations.size() == files.size()) {
      FileContent last = files.get(files.size() - 1);
      throw new PrecedentException(
          "%s seems to be a translation into %s; drop one such file together with its source file"
              .formatted(last.name(), languagesOf(format, last).get(0)));
    }
    if (translations.isEmpty()) {
      throw new PrecedentException(
          "neither file's name says that it is a translation; open the source file alone, and"
              + " then choose Add translation");
    }
    FileContent translated = translations.get(0);
    return new Drop(
        format,
        files.get(1 - files.indexOf(translated)),
        translated,
        storeFor(languagesOf(format, translated), stores));
  }

  /** Refuses a translation that names another language than the store's. */
  static void requireLanguage(FileFormat format, FileContent translated, DraftingStore store) {
    storeFor(languagesOf(format, translated), List.of(store));
  }

  /** What tells this drop from every other, so that the same files open the same copy again. */
  Stream<String> identity() {
    return Stream.concat(
        Stream.of(label().toString()),
        Stream.of(file, translated)
            .filter(Objects::nonNull)
            .map(content -> Base64.getEncoder().encodeToString(content.bytes())));
  }

  DroppedFile.Label label() {
    return new DroppedFile.Label(
        format.name(),
        file.name(),
        translated != null ? translated.name() : nameOfTranslation(),
        store.source().tag(),
        store.target().tag());
  }

  /** A download must not take the name of a source file that says which language it is in. */
  private String nameOfTranslation() {
    return format.kind() == FileFormat.Kind.KEYED
        ? Bundles.nameOfTranslation(file.name(), store.source(), store.target())
        : file.name().replaceFirst("\\.pot$", ".po");
  }

  private static FileFormat formatOf(FileContent file) {
    return FileFormats.of(file)
        .filter(format -> format.kind() != FileFormat.Kind.DOCUMENT)
        .orElseThrow(
            () ->
                new PrecedentException(
                    file.name()
                        + " is not a file of a program's messages; a document can be translated"
                        + " with `precedent translate -i`"));
  }

  private static DraftingStore storeFor(
      List<Language> stated, List<? extends DraftingStore> stores) {
    return stores.stream()
        .filter(store -> stated.isEmpty() || stated.stream().anyMatch(store.target()::matches))
        .min(Comparator.comparing(store -> !stated.contains(store.target())))
        .map(DraftingStore.class::cast)
        .orElseThrow(
            () ->
                new PrecedentException(
                    "the file is for %s, and this server translates into %s"
                        .formatted(stated.get(0), stores.get(0).target())));
  }

  private static boolean isTranslation(FileFormat format, FileContent file, DraftingStore store) {
    return languagesOf(format, file).stream().anyMatch(named -> !named.matches(store.source()));
  }

  /** The language that a file of a keyed format names, inside itself or else in its name. */
  private static List<Language> languagesOf(FileFormat format, FileContent file) {
    List<Language> stated = format.languages(file).targets();
    // A language may follow a dot, as in messages.de.yml, and a name may be no valid path.
    String name = file.name().replaceAll("\\.(?=.*\\.)|[^\\w.@-]", "_");
    return stated.isEmpty() ? Bundles.languageInName(Path.of(name)).stream().toList() : stated;
  }
}
