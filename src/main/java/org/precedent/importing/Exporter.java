package org.precedent.importing;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.precedent.corpus.Example;
import org.precedent.formats.AlignedFiles;
import org.precedent.formats.ExportedPair;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.formats.files.PairWriter;
import org.precedent.io.Progress;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Memory;
import org.precedent.store.Store;
import org.precedent.store.record.DamagedRecordException;
import org.precedent.store.record.RecordedExample;
import org.precedent.syntax.PennTrees;
import org.precedent.syntax.Tree;
import org.precedent.text.Alignment;
import org.precedent.text.message.Message;

/**
 * Writes the examples of one memory: each distinct pair once, or in a format that can tell them
 * apart once for each of its contexts and plural categories. Of the translations of one source the
 * preferred one comes last, so that it still wins when the file is imported.
 */
public final class Exporter {
  private final Store store;
  private final Memory memory;
  private final Progress progress;

  public Exporter(Store store, Memory memory) {
    this.store = store;
    this.memory = memory;
    progress = store.settings().progress();
  }

  /** Writes the format that the extension gives, and returns the number of pairs. */
  public int export(Path file) {
    ExampleView examples;
    try {
      examples = store.examples();
    } catch (DamagedRecordException e) {
      examples = store.salvage().orElseThrow(() -> e);
      progress.note("the database is missing or damaged; exporting the examples from the index");
    }
    ExampleView view = examples;
    List<Example> all =
        view.on(memory).map(example -> example.decode(view.corpus().vocabulary())).toList();
    List<Row> rows = ordered(all, view);
    if (PairWriter.keepsMessages(file)) {
      rows = winnersLast(rows.stream().flatMap(row -> occurrences(row, view)).toList(), view);
    }
    writer().write(file, rows.stream().map(Row::pair).toList());
    return all.size();
  }

  /** An example as the translation of one message. */
  private record Row(Example example, Message message) {
    ExportedPair pair() {
      return new ExportedPair(message, example.target().text(), "", Alignment.EMPTY);
    }
  }

  /** A row for each context and plural category under which an example stands. */
  private static Stream<Row> occurrences(Row row, ExampleView view) {
    Set<List<String>> seen = new HashSet<>();
    return view.origins(row.example().id()).stream()
        .filter(origin -> seen.add(List.of(origin.context(), origin.plural())))
        .map(origin -> new Row(row.example(), origin.message(row.message().text())));
  }

  /** A row for each example's bare source, by id, with corrections and then winners last. */
  private static List<Row> ordered(List<Example> examples, ExampleView view) {
    return winnersLast(
        examples.stream()
            .sorted(Comparator.comparingLong(Example::correctedAt).thenComparingInt(Example::id))
            .map(example -> new Row(example, Message.of(example.source().text())))
            .toList(),
        view);
  }

  /** The translations of one message change places among themselves to put the best one last. */
  private static List<Row> winnersLast(List<Row> rows, ExampleView view) {
    Function<Row, List<String>> key =
        row -> List.of(row.message().text(), row.message().context(), row.message().plural());
    Map<List<String>, List<Row>> rivals = rows.stream().collect(Collectors.groupingBy(key));
    for (List<Row> same : rivals.values()) {
      if (same.size() > 1) {
        List<Integer> best = view.exact(same.get(0).message()).stream().map(Example::id).toList();
        same.sort(Comparator.comparingInt(row -> -best.indexOf(row.example().id())));
      }
    }
    return rows.stream()
        .map(row -> Objects.requireNonNull(rivals.get(key.apply(row))).remove(0))
        .toList();
  }

  /** Writes line-aligned files with trees and links, and returns the number of pairs. */
  public int export(AlignedFiles files) {
    Map<Integer, RecordedExample> byId =
        store.writer().recordedExamples(memory).stream()
            .collect(Collectors.toMap(RecordedExample::id, Function.identity()));
    List<RecordedExample> examples =
        ordered(byId.values().stream().map(RecordedExample::example).toList(), store.examples())
            .stream()
            .map(row -> Objects.requireNonNull(byId.get(row.example().id())))
            .toList();
    writer()
        .write(
            files,
            examples.stream().map(RecordedExample::example).map(Exporter::annotated).toList());
    if (files.targetTrees() != null) {
      TextFiles.writeLines(
          files.targetTrees(), examples.stream().map(Exporter::targetTree).toList());
    }
    return examples.size();
  }

  private static ExportedPair annotated(Example example) {
    return new ExportedPair(
        example.source().text(),
        example.target().text(),
        PennTrees.write(example.tree(), example.source()),
        example.alignment());
  }

  private static String targetTree(RecordedExample recorded) {
    Tree tree = recorded.targetTree();
    return tree == null ? "" : PennTrees.write(tree, recorded.example().target());
  }

  private PairWriter writer() {
    return new PairWriter(store.source(), store.target(), progress);
  }
}
