package org.precedent.snapshot;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.precedent.text.Language;

/**
 * What the small tables of the record hold. The manifest has a copy, so reading needs no SQL.
 *
 * @param revision counts the changes to the store
 * @param stamp is random for each change, and tells apart copies that have parted
 * @param examplesRevision the last revision that changed an example
 * @param examples how many the team has
 * @param tokenizerVersion that which analysed the oldest examples
 * @param trainedExamples how many of the team's examples the models were trained on
 * @param untrainedChanges how many examples have been added, changed or removed since
 * @param weights by the name of the model
 */
public record Summary(
    Language source,
    Language target,
    long revision,
    long stamp,
    long examplesRevision,
    int examples,
    int backgroundExamples,
    int lastExampleId,
    int lastImportId,
    int tokenizerVersion,
    int trainedExamples,
    int untrainedChanges,
    List<Import> imports,
    Map<String, WeightSet> weights) {
  /**
   * Raise this when a change to tokenising or parsing makes stored analyses worth renewing. A store
   * is then analysed again when it is first opened.
   */
  public static final int CURRENT_TOKENIZER = 3;

  public Summary {
    imports = List.copyOf(imports);
    weights = Collections.unmodifiableMap(new TreeMap<>(weights));
  }

  public static Summary empty(Language source, Language target) {
    return new Summary(
        source, target, 0, 0, 0, 0, 0, 0, 0, CURRENT_TOKENIZER, 0, 0, List.of(), Map.of());
  }

  public Optional<Import> findImport(int id) {
    return imports.stream().filter(candidate -> candidate.id() == id).findAny();
  }

  public Optional<Import> phrasebook() {
    return imports.stream().filter(batch -> batch.kind() == Import.Kind.PHRASEBOOK).findAny();
  }

  /** The same with a background that the record does not hold. */
  public Summary withBackground(int count, List<Import> batches) {
    List<Import> all =
        Stream.concat(imports.stream(), batches.stream())
            .sorted(Comparator.comparingInt(Import::id))
            .toList();
    return new Summary(
        source,
        target,
        revision,
        stamp,
        examplesRevision,
        examples,
        count,
        lastExampleId,
        lastImportId,
        tokenizerVersion,
        trainedExamples,
        untrainedChanges,
        all,
        weights);
  }
}
