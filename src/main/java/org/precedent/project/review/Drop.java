package org.precedent.project.review;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    for (FileContent file : files) {
      Optional<DraftingStore> named = storeNamedBy(format, file, stores);
      if (named.isPresent()) {
        if (files.size() == 1) {
          throw new PrecedentException(
              file.name() + " seems to be a translation; drop it together with its source file");
        }
        return new Drop(format, files.get(1 - files.indexOf(file)), file, named.get());
      }
    }
    if (files.size() == 2) {
      throw new PrecedentException(
          "neither file's name says that it is in a language of this server; open the source file"
              + " alone, and then choose Add translation");
    }
    return new Drop(format, first, null, stores.get(0));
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

  /** The store of the language that a file names, inside itself or else in its name. */
  private static Optional<DraftingStore> storeNamedBy(
      FileFormat format, FileContent file, List<? extends DraftingStore> stores) {
    List<Language> stated = format.languages(file).targets();
    List<String> words = List.of(file.name().toLowerCase(Locale.ROOT).split("[^a-z]+"));
    return stores.stream()
        .filter(store -> !store.target().matches(store.source()))
        .filter(
            store ->
                stated.stream().anyMatch(store.target()::matches)
                    || words.contains(store.target().code()))
        .findFirst()
        .map(DraftingStore.class::cast);
  }
}
