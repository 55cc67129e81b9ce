package org.precedent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.precedent.decoding.Attribution;
import org.precedent.decoding.Decoder;
import org.precedent.decoding.Result;
import org.precedent.snapshot.Snapshot;

/** A translation, with the evidence for it. It describes the examples as they were when made. */
public final class Translation {
  private final String source;
  private final Result result;
  private final Decoder decoder;

  Translation(String source, Result result, Decoder decoder) {
    this.source = source;
    this.result = result;
    this.decoder = decoder;
  }

  public String source() {
    return source;
  }

  public String text() {
    return result.text();
  }

  /** The name of the engine that was asked. */
  public String engine() {
    return decoder.choice().engine();
  }

  /** Whether the source is stored as it stands, so that this is its example's own translation. */
  public boolean isExact() {
    return result instanceof Result.Stored;
  }

  /** The weighted sum of the features. It compares translations of one source only. */
  public double score() {
    return Double.parseDouble(Float.toString(result.score()));
  }

  /**
   * From 0 to 1: the chance that this has the right meaning. Only the team's own translation has 1.
   */
  public double confidence() {
    return decoder.confidence(result);
  }

  /** The value of each feature, by name. It is empty where nothing was searched. */
  public Map<String, Double> features() {
    return built().findAny().isPresent() ? decoder.weights().label(result.features()) : Map.of();
  }

  /** The weight of each feature, by name. */
  public Map<String, Double> weights() {
    return decoder.weights().toMap();
  }

  /** Where each stretch of the translation comes from. */
  public List<Piece> pieces() {
    return result.attributions().stream().map(this::piece).toList();
  }

  private Piece piece(Attribution cited) {
    return Piece.of(cited, provenance(cited.example()).orElse(null), source, text());
  }

  /** The places that a reviewer should check, in the order of the source. */
  public List<Doubt> doubts() {
    return decoder.suspicions(result).stream().map(it -> Doubt.of(it, source, text())).toList();
  }

  /** Whose a cited example is, and nothing for an id that no example has. */
  public Optional<Provenance> provenance(int example) {
    Snapshot snapshot = decoder.snapshot();
    return Provenance.of(example, snapshot.examples(), snapshot.summary());
  }

  /** Whether a cited example is the phrasebook's or a background's, and not the team's. */
  public boolean isBackground(int example) {
    return provenance(example).filter(whose -> whose != Provenance.TEAM).isPresent();
  }

  /** The source and the translation of a cited example, even if it has been removed since. */
  public Optional<Map.Entry<String, String>> example(int id) {
    return decoder
        .snapshot()
        .corpus()
        .byId(id)
        .map(example -> Map.entry(example.source().text(), example.target().text()));
  }

  /** The source and the translation of every cited example, by id, in the order of the pieces. */
  public Map<Integer, Map.Entry<String, String>> examples() {
    Map<Integer, Map.Entry<String, String>> cited = new LinkedHashMap<>();
    IntStream.concat(pieces().stream().mapToInt(Piece::example), citedBy(steps()))
        .distinct()
        .forEach(id -> example(id).ifPresent(pair -> cited.put(id, pair)));
    return cited;
  }

  private static IntStream citedBy(List<Step> steps) {
    return steps.stream()
        .flatMapToInt(
            step -> IntStream.concat(IntStream.of(step.example()), citedBy(step.children())));
  }

  /** The matched forest: the topmost rules, in source order. Empty where nothing was searched. */
  public List<Step> steps() {
    return built().flatMap(built -> Steps.of(built, decoder.weights()).stream()).toList();
  }

  /** The parse of each sentence of the source. Empty where nothing was searched. */
  public List<Constituent> trees() {
    return built()
        .flatMap(built -> built.parts().stream())
        .map(part -> Constituent.of(part.tree(), part.sentence()))
        .toList();
  }

  /** The sections that were searched. A message with plural branches has several. */
  private Stream<Result.Built> built() {
    return result.sections().stream()
        .map(Result.Section::result)
        .filter(Result.Built.class::isInstance)
        .map(Result.Built.class::cast);
  }

  @Override
  public String toString() {
    return text();
  }
}
