package org.precedent.store.derived;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.io.DamagedFileException;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.io.StringTable;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Summary;
import org.precedent.snapshot.WeightSet;
import org.precedent.store.record.Schema;
import org.precedent.text.Language;

/**
 * The one file that a reader starts from. Replacing it is what makes a change visible.
 *
 * @param id is random for each manifest, since a repair makes a new one for the same revision
 * @param packedBytes the size of the record when it was last compacted
 * @param isCache whether the store has no record, since all that it holds is kept elsewhere
 */
public record Manifest(
    long id, Summary summary, DerivedFiles contents, long packedBytes, boolean isCache) {
  /**
   * A new schema, tokeniser or part makes older manifests unreadable, so that all is built again.
   */
  private static final String FORMAT =
      "manifest/3 schema/"
          + Schema.VERSION
          + " tokens/"
          + Summary.CURRENT_TOKENIZER
          + " "
          + EnumSet.allOf(Part.class);

  public static Manifest of(
      Summary summary, DerivedFiles contents, long packedBytes, boolean isCache) {
    return new Manifest(
        ThreadLocalRandom.current().nextLong(), summary, contents, packedBytes, isCache);
  }

  /** The record's summary, with the examples and imports of a shared background. */
  public Summary wholeSummary() {
    BackgroundLink link = contents.link();
    return link == null ? summary : summary.withBackground(link.examples(), link.imports());
  }

  public void write(Path file) {
    ModelWriter.write(
        file,
        FORMAT,
        summary.revision(),
        writer -> {
          writer.longs(id, packedBytes, isCache ? 1 : 0).strings(contents.segments());
          writer.ints(contents.removed().stream().mapToInt(Integer::intValue).toArray());
          List<Part> parts = List.copyOf(contents.models().keySet());
          writer.strings(parts.stream().map(Part::name).toList());
          writer.strings(parts.stream().map(contents::model).toList());
          writeLink(writer);
          writeSummary(writer);
        });
  }

  private void writeLink(ModelWriter writer) {
    BackgroundLink link = contents.link();
    writer.strings(link == null ? List.of() : List.of(link.folder().toString()));
    if (link != null) {
      writer.ints(link.examples(), link.exampleOffset(), link.importOffset());
      writeImports(link.imports(), writer);
    }
  }

  private void writeSummary(ModelWriter writer) {
    writer.strings(List.of(summary.source().tag(), summary.target().tag()));
    writer.longs(summary.stamp(), summary.examplesRevision());
    writer.ints(
        summary.examples(),
        summary.backgroundExamples(),
        summary.lastExampleId(),
        summary.lastImportId(),
        summary.tokenizerVersion(),
        summary.trainedExamples(),
        summary.untrainedChanges());
    writeImports(summary.imports(), writer);
    writer.strings(List.copyOf(summary.weights().keySet()));
    for (WeightSet set : summary.weights().values()) {
      writer.longs(set.trainedAt()).strings(List.copyOf(set.values().keySet()));
      writer.longs(set.values().values().stream().mapToLong(Double::doubleToLongBits).toArray());
    }
  }

  private static void writeImports(List<Import> imports, ModelWriter writer) {
    writer.ints(imports.stream().mapToInt(Import::id).toArray());
    writer.strings(imports.stream().map(batch -> batch.kind().name()).toList());
    writer.strings(imports.stream().map(Import::name).toList());
    writer.longs(imports.stream().mapToLong(b -> b.importedAt().getEpochSecond()).toArray());
    writer.ints(imports.stream().mapToInt(Import::entries).toArray());
  }

  /** Returns null if the file is missing, damaged, or from another version of the program. */
  public static @Nullable Manifest read(Path file) {
    ModelReader reader;
    try {
      reader = ModelReader.load(file, FORMAT);
    } catch (DamagedFileException e) {
      return null;
    }
    LongBuffer numbers = reader.longs();
    List<String> segments = list(reader.strings());
    IntBuffer ids = reader.ints();
    List<Integer> removed = IntStream.range(0, ids.limit()).map(ids::get).boxed().toList();
    Map<Part, String> models = new EnumMap<>(Part.class);
    List<String> parts = list(reader.strings());
    Iterator<String> names = list(reader.strings()).iterator();
    for (String part : parts) {
      models.put(Part.valueOf(part), names.next());
    }
    DerivedFiles contents = new DerivedFiles(segments, removed, models, readLink(reader));
    return new Manifest(
        numbers.get(0), readSummary(reader), contents, numbers.get(1), numbers.get(2) == 1);
  }

  private static @Nullable BackgroundLink readLink(ModelReader reader) {
    StringTable folder = reader.strings();
    if (folder.size() == 0) {
      return null;
    }
    IntBuffer counts = reader.ints();
    return new BackgroundLink(
        Path.of(folder.get(0)), counts.get(0), counts.get(1), counts.get(2), readImports(reader));
  }

  private static Summary readSummary(ModelReader reader) {
    StringTable languages = reader.strings();
    LongBuffer revisions = reader.longs();
    IntBuffer counts = reader.ints();
    return new Summary(
        new Language(languages.get(0)),
        new Language(languages.get(1)),
        reader.revision(),
        revisions.get(0),
        revisions.get(1),
        counts.get(0),
        counts.get(1),
        counts.get(2),
        counts.get(3),
        counts.get(4),
        counts.get(5),
        counts.get(6),
        readImports(reader),
        readWeights(reader));
  }

  private static List<Import> readImports(ModelReader reader) {
    IntBuffer ids = reader.ints();
    StringTable kinds = reader.strings();
    StringTable names = reader.strings();
    LongBuffer seconds = reader.longs();
    IntBuffer entries = reader.ints();
    List<Import> imports = new ArrayList<>();
    for (int row = 0; row < ids.limit(); row++) {
      Import.Kind kind = Import.Kind.valueOf(kinds.get(row));
      Instant time = Instant.ofEpochSecond(seconds.get(row));
      imports.add(new Import(ids.get(row), kind, names.get(row), time, entries.get(row)));
    }
    return imports;
  }

  private static Map<String, WeightSet> readWeights(ModelReader reader) {
    Map<String, WeightSet> weights = new HashMap<>();
    for (String model : list(reader.strings())) {
      long trainedAt = reader.longs().get();
      List<String> features = list(reader.strings());
      LongBuffer bits = reader.longs();
      Map<String, Double> values = new HashMap<>();
      for (String feature : features) {
        values.put(feature, Double.longBitsToDouble(bits.get()));
      }
      weights.put(model, new WeightSet(values, trainedAt));
    }
    return weights;
  }

  private static List<String> list(StringTable table) {
    return IntStream.range(0, table.size()).mapToObj(table::get).toList();
  }
}
