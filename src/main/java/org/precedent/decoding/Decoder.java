package org.precedent.decoding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.StoredExample;
import org.precedent.lexical.Compounds;
import org.precedent.lexical.Usages;
import org.precedent.lexical.WordForms;
import org.precedent.rerank.DependencyReranker;
import org.precedent.search.Engine;
import org.precedent.search.Hypergraph;
import org.precedent.search.Input;
import org.precedent.search.Weights;
import org.precedent.snapshot.Snapshot;
import org.precedent.snapshot.WeightSet;
import org.precedent.syntax.Parser;
import org.precedent.syntax.corenlp.Parsers;
import org.precedent.text.Lists;
import org.precedent.text.Sentence;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageParts;
import org.precedent.text.message.MessageSyntax;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.text.render.Renderer;
import org.precedent.text.tokenize.Splitter;

/** Translates text with one engine over one snapshot. It is safe for any number of threads. */
public final class Decoder {
  /** Longer sentences are translated in parts, which keeps the time linear in their length. */
  public static final int MAX_PART_TOKENS = 50;

  /** At least this many candidates are tried until one is sound, however few are asked for. */
  private static final int MIN_CANDIDATES = 10;

  /** At least this many candidates are reordered by the features of a whole target. */
  private static final int WINDOW = 4;

  /** Candidates that differ in their words may be written alike, so more are tried than wanted. */
  private static final int TRIES_EACH = 3;

  private final Snapshot snapshot;
  private final EngineChoice choice;
  private final Toolkit toolkit;
  private final Engine engine;
  private final Parser parser;
  private final @Nullable WordForms forms;
  private final Usages usages;
  private final @Nullable DependencyReranker reranker;
  private final Renderer renderer;
  private final Weights defaults;
  private final Weights weights;

  /** The features that are left out. They read 0, so that tuning leaves their weights at 0. */
  private final boolean[] silenced;

  public Decoder(Snapshot snapshot, EngineChoice choice, Toolkit toolkit) {
    this.snapshot = snapshot;
    this.choice = choice;
    this.toolkit = toolkit;
    Switches switches = new Switches(choice.without());
    boolean lemmas = switches.isOn("lemmas") && snapshot.source().isEnglish();
    forms = lemmas ? new WordForms(toolkit.wordNet()) : null;
    usages = new Usages(snapshot.corpus(), forms);
    engine = Engines.create(choice, snapshot, usages, toolkit, switches);
    parser = choice.needsParser() ? toolkit.parser() : Parsers.flat(snapshot.source());
    renderer = new Renderer(snapshot.source(), snapshot.target(), snapshot.conventions());
    double[] values = engine.defaults().toArray();
    silenced = new boolean[values.length];
    for (int index = 0; index < values.length; index++) {
      silenced[index] = !switches.isOn(engine.defaults().names().get(index));
      values[index] = silenced[index] ? 0 : values[index];
    }
    switches.rejectUnknown();
    Weights untuned = engine.defaults().with(values);
    EngineChoice plain = choice.withoutRerank();
    reranker = choice.reranks() ? Engines.reranker(snapshot, toolkit) : null;
    defaults =
        reranker == null ? untuned : DependencyReranker.extend(stored(plain.modelName(), untuned));
    weights = stored(choice.modelName(), defaults);
  }

  private Weights stored(String model, Weights fallback) {
    return snapshot.weights(model).map(WeightSet::values).map(fallback::with).orElse(fallback);
  }

  /** Whether this decodes with the very snapshot given. */
  @SuppressWarnings("ReferenceEquality")
  public boolean reads(Snapshot other) {
    return snapshot == other;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public EngineChoice choice() {
    return choice;
  }

  /** The weights before tuning. Under a reranker, the engine's own are the tuned ones. */
  public Weights defaults() {
    return defaults;
  }

  /** The store's tuned weights for this engine, or else the defaults. */
  public Weights weights() {
    return weights;
  }

  /**
   * Up to {@code count} different translations by search, at least one, the best first.
   *
   * @param analysis that of the message that {@code parts} describes, or of a slice of it
   */
  List<Result> search(Analysis analysis, MessageSyntax syntax, MessageParts parts, int count) {
    return decode(analysis, weights, count, renderer.under(syntax, parts));
  }

  /** The chance that a translation has the right meaning. Only the team's own has 1. */
  public double confidence(Result result) {
    if (result.sections().isEmpty()) {
      return 0;
    }
    boolean borrowed = Lists.any(result.sections(), section -> isBorrowed(section.result()));
    return Math.min(
        borrowed ? Confidence.BORROWED : 1, signals(result).map(Confidence::predict).orElse(1.0));
  }

  /** What {@link #confidence} is predicted from. A translation without a search has none. */
  public Optional<float[]> signals(Result result) {
    List<Grounding> parts =
        result.sections().stream()
            .map(Result.Section::result)
            .distinct()
            .flatMap(
                one ->
                    one instanceof Result.Built built ? groundings(built).stream() : Stream.empty())
            .toList();
    return parts.isEmpty() ? Optional.empty() : Optional.of(Confidence.signals(parts, snapshot));
  }

  private boolean isBorrowed(Result result) {
    return result instanceof Result.Stored stored
        && snapshot
            .corpus()
            .stored(stored.example().id())
            .filter(StoredExample::isBackground)
            .isPresent();
  }

  /** The places in a translation that its reviewer should check, in the order of the source. */
  public List<Suspicion> suspicions(Result result) {
    if (result instanceof Result.Joined joined && joined.sections().isEmpty()) {
      int length = joined.text().length();
      return List.of(new Suspicion(Suspicion.Kind.UNTRANSLATED, 0, length, 0, length));
    }
    List<Suspicion> found = new ArrayList<>();
    for (Result.Section section : result.sections()) {
      if (section.result() instanceof Result.Built built) {
        groundings(built).forEach(part -> new Suspicions(part, section::place, found).find());
      } else if (section.result() instanceof Result.Stored stored && isBorrowed(stored)) {
        found.add(
            new Suspicion(
                Suspicion.Kind.BACKGROUND,
                stored.sourceStart(),
                stored.sourceEnd(),
                section.place(0),
                section.place(stored.text().length())));
      }
    }
    found.sort(Comparator.comparingInt(Suspicion::sourceStart).thenComparing(Suspicion::kind));
    return found;
  }

  private List<Grounding> groundings(Result.Built result) {
    List<Grounding> parts = new ArrayList<>();
    int firstWord = 0;
    for (Wording wording : result.wordings) {
      parts.add(new Grounding(wording, result.rendered, firstWord, usages, snapshot));
      firstWord += wording.words().size();
    }
    return parts;
  }

  /** Analyses a bare text. */
  public Analysis analyze(String text) {
    return analyze(tokenize(MessageSyntaxes.read(Message.of(text))));
  }

  /** The tokens of a message, with each placeholder of the class that the examples have there. */
  Sentence tokenize(MessageParts parts) {
    Sentence sentence =
        toolkit.sourceTokenizer().tokenizeKnowing(parts, snapshot.corpus()::hasSourceWord);
    return new PlaceholderClasses(snapshot.corpus()).adapt(sentence);
  }

  Analysis analyze(Sentence tokens) {
    Sentence sentence =
        forms == null ? tokens : new Compounds(snapshot.corpus(), forms).split(tokens);
    List<Analysis.Part> parts = new ArrayList<>();
    int offset = 0;
    for (Sentence part : Splitter.split(sentence, MAX_PART_TOKENS)) {
      parts.add(new Analysis.Part(offset, part, parser.parse(part)));
      offset += part.size();
    }
    return new Analysis(sentence, parts);
  }

  /** Searches with any weights. {@link MessageDecoder} is the way to translate a message. */
  public List<Result> decode(Analysis analysis, Weights with, int count) {
    return decode(analysis, with, count, renderer);
  }

  private List<Result> decode(Analysis analysis, Weights with, int count, Renderer writer) {
    if (analysis.parts().isEmpty()) {
      return List.of(new Result.Blank(analysis.sentence().text(), new float[with.size()]));
    }
    List<List<Wording>> byPart = new ArrayList<>();
    for (Analysis.Part part : analysis.parts()) {
      byPart.add(wordings(part, with, count, writer));
    }
    List<Wording> best = Lists.map(byPart, wordings -> wordings.get(0));
    List<Result> results = new ArrayList<>(List.of(new Result.Built(analysis, best, writer)));
    if (count == 1) {
      return results;
    }
    Set<String> texts = new HashSet<>(Set.of(results.get(0).text()));
    for (Change change : changes(byPart)) {
      if (results.size() >= count) {
        break;
      }
      List<Wording> changed = new ArrayList<>(best);
      changed.set(change.part, change.wording);
      Result result = new Result.Built(analysis, changed, writer);
      if (texts.add(result.text())) {
        results.add(result);
      }
    }
    return results;
  }

  /** Another wording for one part, and the score that it loses. */
  private record Change(int part, Wording wording, float loss) {}

  /** The alternatives to the best translation, each of which differs from it in one part. */
  private static List<Change> changes(List<List<Wording>> byPart) {
    List<Change> changes = new ArrayList<>();
    for (int part = 0; part < byPart.size(); part++) {
      List<Wording> wordings = byPart.get(part);
      float best = wordings.get(0).candidate().score();
      for (Wording wording : wordings.subList(1, wordings.size())) {
        changes.add(new Change(part, wording, best - wording.candidate().score()));
      }
    }
    changes.sort(Comparator.comparingDouble(Change::loss));
    return changes;
  }

  /** The best translations of a part, in the order of the reranker if there is one. */
  private List<Wording> wordings(Analysis.Part part, Weights with, int count, Renderer writer) {
    if (reranker == null) {
      return searched(part, with, count, writer);
    }
    List<Wording> rescored = new ArrayList<>();
    for (Wording wording :
        searched(part, with, Math.max(count, DependencyReranker.CANDIDATES), writer)) {
      String text = writer.render(part.sentence(), wording.words()).text();
      rescored.add(wording.scoredAs(reranker.rescore(wording.candidate(), text, with)));
    }
    rescored.sort(Comparator.comparingDouble(wording -> -wording.candidate().score()));
    return rescored.subList(0, Math.min(count, rescored.size()));
  }

  /** The best sound translations of a part; if the search finds none, its best one repaired. */
  private List<Wording> searched(Analysis.Part part, Weights with, int count, Renderer writer) {
    Input input = new InputBuilder(snapshot, toolkit, forms, part).build();
    int window = Math.max(count, WINDOW);
    int limit = Math.max(TRIES_EACH * count, MIN_CANDIDATES);
    Set<String> texts = new HashSet<>();
    List<Wording> tried = new ArrayList<>();
    List<Wording> sound = new ArrayList<>();
    Iterator<Wording> found = new Wordings(part, input, () -> graph(input, with), window);
    while (tried.size() < limit && sound.size() < count && found.hasNext()) {
      Wording wording = found.next();
      float[] features = wording.candidate().features();
      for (int index = 0; index < silenced.length; index++) {
        features[index] = silenced[index] ? 0 : features[index];
      }
      tried.add(wording);
      if (!wording.words().isEmpty()
          && writer.isSound(part.sentence(), wording.words())
          && (count == 1 || texts.add(writer.render(part.sentence(), wording.words()).text()))) {
        sound.add(wording);
      }
    }
    if (sound.isEmpty()) {
      Wording best = tried.get(0);
      return List.of(best.words().isEmpty() ? best.copied() : best.repaired(writer));
    }
    return sound;
  }

  private Hypergraph graph(Input input, Weights with) {
    Hypergraph graph = engine.build(input, with);
    return choice.beam() > 0 ? graph.withBeam(choice.beam()) : graph;
  }
}
