package org.precedent.formats.record;

import static java.util.stream.Collectors.groupingBy;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.precedent.io.Lazy;
import org.precedent.text.Language;

/**
 * One file of a project's record, as it was read. It serves a language with all its regions and
 * scripts, so that de.json can become de-DE.json and keep its drafts.
 */
public final class LanguageRecord {
  private final Path root;
  private final List<RecordLine> lines;
  private final Map<String, List<RecordLine>> byFile;
  private final Lazy<Map<String, List<RecordLine>>> byWords;
  private final Lazy<Map<String, List<RecordLine>>> waitingBySource;

  LanguageRecord(Path root, List<RecordLine> lines) {
    this.root = root;
    this.lines = lines;
    byFile = lines.stream().collect(groupingBy(line -> line.place().file()));
    byWords = new Lazy<>(() -> lines.stream().collect(groupingBy(RecordLine::words)));
    waitingBySource =
        new Lazy<>(
            () ->
                lines.stream()
                    .filter(line -> line.mark() == RecordLine.Mark.WAITING)
                    .collect(groupingBy(RecordLine::source)));
  }

  /** The folder that holds the record's folder. */
  public Path root() {
    return root;
  }

  public List<RecordLine> lines() {
    return lines;
  }

  /** What the lines call a translated file. */
  public String nameOf(Path translated) {
    String relative = root.relativize(translated.toAbsolutePath().normalize()).toString();
    return relative.replace(root.getFileSystem().getSeparator(), "/");
  }

  List<RecordLine> ofFile(String name) {
    return byFile.getOrDefault(name, List.of());
  }

  /** The record without what it says about one file in other regions and scripts. */
  LanguageRecord withOnly(Language language, Path translated) {
    Set<RecordLine> others = new HashSet<>(ofFile(nameOf(translated)));
    others.removeIf(line -> line.place().language().equals(language));
    return others.isEmpty()
        ? this
        : new LanguageRecord(root, lines.stream().filter(line -> !others.contains(line)).toList());
  }

  List<RecordLine> withWords(String words) {
    return byWords.get().getOrDefault(words, List.of());
  }

  List<RecordLine> waitingFor(String source) {
    return waitingBySource.get().getOrDefault(source, List.of());
  }

  /**
   * The lines but for those of missing files under a folder. A written draft's line stays until
   * another file has taken it over, since the draft may come back.
   */
  List<RecordLine> withoutMissingFiles(Path folder) {
    String prefix = nameOf(folder).isEmpty() ? "" : nameOf(folder) + "/";
    return byFile.values().stream()
        .flatMap(
            ofFile ->
                ofFile.get(0).place().file().startsWith(prefix) && hasLostItsFile(ofFile.get(0))
                    ? ofFile.stream()
                        .filter(line -> line.mark() == RecordLine.Mark.WRITTEN && !hasMoved(line))
                    : ofFile.stream())
        .toList();
  }

  private boolean hasMoved(RecordLine draft) {
    return withWords(draft.words()).stream()
        .anyMatch(
            line ->
                line.mark() == RecordLine.Mark.WRITTEN
                    && line.source().equals(draft.source())
                    && !hasLostItsFile(line));
  }

  /** Whether a line's file has been moved or deleted. */
  boolean hasLostItsFile(RecordLine line) {
    return !new File(root.toFile(), line.place().file()).exists();
  }
}
