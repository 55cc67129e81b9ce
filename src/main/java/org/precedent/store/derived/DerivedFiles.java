package org.precedent.store.derived;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The derived files of one revision. A name starts with the revision that it was built from and is
 * never used twice, so a name stands for its content.
 *
 * @param segments the team's, by name without the extensions, oldest first
 * @param removed the ids of examples that a segment still holds but the record does not
 * @param models the file of each part other than the segments. For the background it is the name
 *     that all its files share, without the extensions; that of a shared one is a whole path
 * @param link null unless the background is shared
 */
public record DerivedFiles(
    List<String> segments,
    List<Integer> removed,
    Map<Part, String> models,
    @Nullable BackgroundLink link) {
  static final String CORPUS = ".corpus";
  static final String INDEX = ".index";
  static final String ORIGINS = ".origins";

  /** The models that the background has of its own. */
  static final List<Part> BACKGROUND_MODELS =
      List.of(Part.ALIGNER, Part.LM, Part.CONTEXT, Part.CONVENTIONS);

  public static final DerivedFiles NONE = new DerivedFiles(List.of(), List.of(), Map.of(), null);

  public DerivedFiles {
    segments = List.copyOf(segments);
    removed = List.copyOf(removed);
    models = Map.copyOf(models);
  }

  public static String newName(long revision) {
    return revision + "-" + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  }

  static long revisionOf(String name) {
    String file = String.valueOf(Path.of(name).getFileName());
    return Long.parseLong(file, 0, file.indexOf('-'), 10);
  }

  String model(Part part) {
    return Objects.requireNonNull(models.get(part));
  }

  /** The parts that exist: all but the optional ones that were never trained. */
  List<Part> parts() {
    return Arrays.stream(Part.values())
        .filter(part -> !part.isOptional() || models.containsKey(part))
        .toList();
  }

  /** The name of the background's segment, if there is one. */
  List<String> backgroundSegments() {
    return Stream.ofNullable(models.get(Part.BACKGROUND)).toList();
  }

  List<String> allSegments() {
    return Stream.concat(backgroundSegments().stream(), segments.stream()).toList();
  }

  boolean hasSameExamples(DerivedFiles other) {
    return allSegments().equals(other.allSegments())
        && removed.equals(other.removed)
        && Objects.equals(link, other.link);
  }

  public Set<String> fileNames() {
    Set<String> names = new HashSet<>(models.values());
    for (String background : backgroundSegments()) {
      names.remove(background);
      BACKGROUND_MODELS.forEach(model -> names.add(background + model.extension()));
    }
    for (String segment : allSegments()) {
      names.addAll(List.of(segment + CORPUS, segment + INDEX, segment + ORIGINS));
    }
    return names;
  }
}
