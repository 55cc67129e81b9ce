package org.precedent.store;

import java.util.List;
import org.precedent.corpus.Example;
import org.precedent.io.Parallel;
import org.precedent.snapshot.Memory;
import org.precedent.store.record.RecordedExample;
import org.precedent.syntax.Parser;
import org.precedent.syntax.Tree;
import org.precedent.syntax.corenlp.Parsers;

/** Parses of the examples' targets, which only some models need and so are made on request. */
public final class TargetTrees {
  private TargetTrees() {}

  /** An example, its source's tree as parsed, with a tree of its target. */
  public record Parsed(Example example, Tree targetTree) {}

  /**
   * The team's examples with the user's target tree, or else that of the language's parser, which
   * is flat for a language without one.
   *
   * @throws org.precedent.io.PrecedentException naming the remedy, if the parser is needed and its
   *     models are not installed
   */
  public static List<Parsed> of(Store store) {
    StoreSettings settings = store.settings();
    List<RecordedExample> examples =
        store.writer().recordedExamples(Memory.TEAM).stream()
            .filter(recorded -> recorded.example().target().size() > 0)
            .toList();
    Parser parser =
        examples.stream().allMatch(recorded -> recorded.targetTree() != null)
            ? Parsers.flat(store.target())
            : Parsers.load(store.target(), settings.progress());
    settings.progress().stage("Parsing the targets", examples.size());
    return Parallel.map(
        examples,
        settings.threads(),
        recorded -> {
          Tree given = recorded.targetTree();
          Tree tree = given != null ? given : parser.parse(recorded.example().target());
          settings.progress().advance(1);
          return new Parsed(recorded.example(), tree);
        });
  }
}
