package org.precedent;

import java.util.List;
import java.util.Locale;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Summary;

/**
 * What a store holds.
 *
 * @param source the tag of the source language
 * @param revision counts the changes to the store
 * @param examples the team's distinct pairs, without the background's
 * @param backgroundExamples the distinct pairs of the phrasebook and the backgrounds
 * @param untrainedChanges the examples added, changed or removed since the models were trained
 * @param weights the names of the models that have trained weights
 * @param bytes the size of the store's files
 */
public record Statistics(
    String source,
    String target,
    long revision,
    int examples,
    int backgroundExamples,
    int untrainedChanges,
    int dictionaryEntries,
    int glossaryTerms,
    int monolingualSentences,
    List<String> weights,
    List<Batch> imports,
    long bytes) {
  /**
   * An import, which {@link ExampleBase#removeImport} can take back.
   *
   * @param kind examples, corrections, phrasebook, background, dictionary, glossary or monolingual
   * @param name the files that it was read from, or the phrasebook's version
   * @param importedAt the time in ISO 8601
   * @param entries the pairs, terms or sentences that it brought, repeats included
   */
  public record Batch(int id, String kind, String name, String importedAt, int entries) {}

  static Statistics of(Summary summary, long bytes) {
    return new Statistics(
        summary.source().tag(),
        summary.target().tag(),
        summary.revision(),
        summary.examples(),
        summary.backgroundExamples(),
        summary.untrainedChanges(),
        entries(summary, Import.Kind.DICTIONARY),
        entries(summary, Import.Kind.GLOSSARY),
        entries(summary, Import.Kind.MONOLINGUAL),
        List.copyOf(summary.weights().keySet()),
        summary.imports().stream().map(Statistics::batch).toList(),
        bytes);
  }

  private static int entries(Summary summary, Import.Kind kind) {
    return summary.imports().stream().filter(i -> i.kind() == kind).mapToInt(Import::entries).sum();
  }

  private static Batch batch(Import batch) {
    String kind = batch.kind().name().toLowerCase(Locale.ROOT);
    return new Batch(
        batch.id(), kind, batch.name(), batch.importedAt().toString(), batch.entries());
  }
}
