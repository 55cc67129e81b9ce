package org.precedent.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.precedent.draft.DraftOptions;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.SavedDraft;
import org.precedent.io.Progress;
import org.precedent.store.StoreSettings;
import org.precedent.text.Language;

/** A project in a temporary folder, with its stores beside it, and the notes that it gives. */
public final class Workspace implements Progress {
  public final Path root;
  final Path stores;
  final List<String> notes = Collections.synchronizedList(new ArrayList<>());

  public Workspace(Path folder) {
    root = folder.resolve("project");
    stores = folder.resolve("stores");
  }

  /** A catalogue with a header. */
  public static String po(String language, String entries) {
    return """
        msgid ""
        msgstr "Language: %s\\nContent-Type: text/plain; charset=UTF-8\\n"

        """
            .formatted(language)
        + entries;
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  public Path write(String name, String content) {
    try {
      Path file = root.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(root.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void edit(String name, String old, String replacement) {
    if (!read(name).contains(old)) {
      throw new AssertionError(old + " is not in " + read(name));
    }
    write(name, read(name).replace(old, replacement));
  }

  /** Every file's content, by its name. */
  Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      files.filter(Files::isRegularFile).map(this::name).forEach(it -> contents.put(it, read(it)));
    }
    return contents;
  }

  public String name(Path file) {
    return root.relativize(file).toString().replace('\\', '/');
  }

  public Project project() {
    return Project.find(root, Language.ENGLISH, this);
  }

  /** The first translated file, as it is now. */
  public TranslationFile open() {
    return project().files().get(0).open(this);
  }

  public StoreSettings settings() {
    return new StoreSettings(1, this, Duration.ofMinutes(1));
  }

  List<SyncReport> sync(DraftOptions options) {
    return sync(project(), List.of(), options);
  }

  List<SyncReport> sync(Project project, List<Path> backgrounds, DraftOptions options) {
    List<SyncReport> reports = new ArrayList<>();
    new Sync(project, stores, backgrounds, options, settings()).run(reports::add);
    return reports;
  }

  /** Puts a draft into the first translated file, as a sync with write-drafts would. */
  public void draft(String key, String text) {
    TranslationFile file = open();
    file.save(List.of(drafting(file, key, text)));
  }

  static EntryChange drafting(TranslationFile file, String key, String text) {
    SavedDraft draft = new SavedDraft(text, DraftOrigin.EXAMPLES, 0.5, "0.50");
    return EntryChange.draft(
        file.marked(), file.entry(key).orElseThrow(), Map.of(0, draft), true, false);
  }
}
