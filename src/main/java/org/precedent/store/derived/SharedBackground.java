package org.precedent.store.derived;

import java.util.List;
import java.util.Optional;
import org.precedent.io.Progress;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Summary;
import org.precedent.store.record.RecordedExample;
import org.precedent.store.record.StoreFolder;

/**
 * A background's segment and models in a folder of their own, which any number of stores may link
 * to. It never changes, and has no record: a damaged one is written again from its sources. The
 * manifest is written last, and so marks the folder as complete.
 */
public final class SharedBackground {
  private final StoreFolder folder;
  private final Manifest manifest;

  private SharedBackground(StoreFolder folder, Manifest manifest) {
    this.folder = folder;
    this.manifest = manifest;
  }

  /** The background in a folder, unless it is missing, incomplete or damaged. */
  public static Optional<SharedBackground> open(StoreFolder folder) {
    return Optional.ofNullable(Manifest.read(folder.manifest()))
        .filter(manifest -> new OpenFiles(folder, 1).opensBackground(manifest.contents()))
        .map(manifest -> new SharedBackground(folder, manifest));
  }

  /**
   * Aligns examples and writes them, in place of whatever the folder held. The caller holds its
   * write lock.
   *
   * @param summary gives the languages and the imports
   * @param examples with the ids from 1 up
   */
  public static SharedBackground write(
      StoreFolder folder,
      Summary summary,
      List<RecordedExample> examples,
      int threads,
      Progress progress) {
    Manifest empty = Manifest.of(summary, DerivedFiles.NONE, 0, true);
    DerivedBuilder builder =
        new DerivedBuilder(
            folder, threads, progress, new OpenFiles(folder, 1), empty, summary.revision());
    builder.buildBackground(examples, true, aligned -> {});
    Manifest manifest = Manifest.of(summary, builder.contents(), 0, true);
    manifest.write(folder.manifest());
    folder.deleteAllBut(manifest.contents().fileNames());
    return new SharedBackground(folder, manifest);
  }

  /** The link for a store that has given the ids in {@code store}. */
  public BackgroundLink linkFrom(Summary store) {
    int offset = store.lastImportId();
    List<Import> imports =
        manifest.summary().imports().stream()
            .map(i -> new Import(i.id() + offset, i.kind(), i.name(), i.importedAt(), i.entries()))
            .toList();
    return new BackgroundLink(
        folder.root(),
        manifest.summary().backgroundExamples(),
        store.lastExampleId(),
        offset,
        imports);
  }

  /** The whole path that its files share, without their extensions. */
  String stem() {
    return folder.derived(manifest.contents().model(Part.BACKGROUND)).toString();
  }
}
