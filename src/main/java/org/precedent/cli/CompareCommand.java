package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.SimilarExample;
import org.precedent.Translator;
import org.precedent.evaluation.Comparison;
import org.precedent.evaluation.HtmlReport;
import org.precedent.evaluation.SystemOutput;
import org.precedent.evaluation.TestSentence;
import org.precedent.io.AtomicFiles;
import org.precedent.io.Parallel;
import org.precedent.io.Progress;
import org.precedent.metrics.Metric;
import org.precedent.text.tokenize.Tokenizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Score engines and other systems on one test set.")
final class CompareCommand extends StoreCommand {
  private static final List<String> MATCHINGS = List.of("tsc/greedy", "tsc/published");
  private static final String RERANKED = "+dependency";
  private static final String USUAL_BASELINE = "phrase";

  /**
   * Translated before the clock starts, so that it counts neither the loading of models nor the
   * compiling of code, which would fall on whichever engine came first.
   */
  private static final int WARM_UP_SENTENCES = 1000;

  @Option(
      names = "--source",
      required = true,
      paramLabel = "FILE",
      description = "The test sentences.")
  private Path sourceFile;

  @Option(
      names = "--ref",
      required = true,
      paramLabel = "FILE",
      description = "Their translation. Repeat it for several.")
  private List<Path> referenceFiles;

  @Option(
      names = "--engines",
      paramLabel = "NAME",
      split = ",",
      description =
          "Engines to run; also tsc/greedy, tsc/published, NAME+dependency, or none (default: tsc,phrase).")
  private List<String> engines = List.of("tsc", USUAL_BASELINE);

  @Option(
      names = "--system",
      paramLabel = "NAME=FILE",
      description = "Another system's translation. Repeat it for several.")
  private List<String> systemFiles = List.of();

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      description = "What the others are held against (default: phrase, or else the first).")
  private @Nullable String baseline;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a report.")
  private @Nullable Path reportFile;

  @Mixin private SearchOptions search;
  @Mixin private TextInput input;

  @Override
  void run(Progress progress) {
    List<String> toRun = engines.equals(List.of("none")) ? List.of() : engines;
    Map<String, Path> files = checkNames(toRun);
    List<String> names = Stream.concat(toRun.stream(), files.keySet().stream()).toList();
    require(!names.isEmpty(), "there is nothing to compare; give --engines or --system");
    require(baseline == null || names.contains(baseline), "--baseline is not one of " + names);
    if (reportFile != null) {
      OutputFile.check(
          reportFile,
          Stream.of(List.of(sourceFile), referenceFiles, files.values())
              .flatMap(Collection::stream)
              .toList());
    }
    ExampleBase base = open(progress);
    TextInput.Referenced set = input.withReferences(input.read(sourceFile), referenceFiles);
    TextInput.Lines sources = set.text();
    List<List<String>> references = set.references();
    List<SystemOutput> others = new ArrayList<>();
    files.forEach(
        (name, file) -> {
          List<String> output = new ArrayList<>(input.read(file).alignedWith(sources).lines());
          output.addAll(Collections.nCopies(sources.lines().size() - output.size(), ""));
          others.add(new SystemOutput(name, output, null));
        });
    Failures failures = new Failures(progress);
    List<SystemOutput> systems = runEngines(toRun, base, sources.lines(), failures, progress);
    systems.addAll(others);
    int position = Math.max(0, names.indexOf(baseline == null ? USUAL_BASELINE : baseline));
    Comparison comparison =
        new Comparison(Metric.standard(base.target(), references), systems, position);
    println(json ? json(comparison).put("sentences", references.size()) : table(comparison));
    if (reportFile != null) {
      List<TestSentence> sentences = describe(base, sources.lines(), references, progress);
      String page = new HtmlReport(comparison, sentences).render(sources.name());
      AtomicFiles.write(reportFile, out -> out.write(page.getBytes(UTF_8)));
    }
    failures.throwIfAny();
  }

  /** Returns the other systems' files by name. */
  private Map<String, Path> checkNames(List<String> toRun) {
    for (String name : toRun) {
      String engine = engineOf(name);
      require(
          MATCHINGS.contains(engine) || Translator.engines().contains(engine),
          "'"
              + engine
              + "' is not "
              + String.join(", ", MATCHINGS)
              + " or one of "
              + String.join(", ", Translator.engines()));
    }
    Set<String> names = new HashSet<>(toRun);
    require(names.size() == toRun.size(), "--engines names one twice");
    Map<String, Path> files = new LinkedHashMap<>();
    for (String system : systemFiles) {
      String[] parts = system.split("=", 2);
      require(parts.length == 2 && !parts[0].isEmpty(), "--system takes NAME=FILE, not " + system);
      require(names.add(parts[0]), "two systems are named " + parts[0]);
      files.put(parts[0], Path.of(parts[1]));
    }
    return files;
  }

  private List<SystemOutput> runEngines(
      List<String> names,
      ExampleBase base,
      List<String> sources,
      Failures failures,
      Progress progress) {
    Translator shared = search.apply(Translator.of(base));
    List<Translator> translators = names.stream().map(name -> translator(name, shared)).toList();
    translators.forEach(Translator::prepare);
    List<SystemOutput> systems = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Translator translator = translators.get(i);
      List<String> warmUp = sources.subList(0, Math.min(WARM_UP_SENTENCES, sources.size()));
      progress.stage("Translating with " + names.get(i), (long) warmUp.size() + sources.size());
      translate(translator, warmUp, new Failures(Progress.SILENT), progress);
      // An open store keeps the pieces that the warm-up has cut, so it is opened again.
      Translator timed =
          translator(names.get(i), search.apply(Translator.of(open(Progress.SILENT))));
      timed.prepare();
      long start = System.nanoTime();
      List<String> translations = translate(timed, sources, failures, progress);
      systems.add(
          new SystemOutput(
              names.get(i), translations, sources.size() * 1e9 / (System.nanoTime() - start)));
    }
    return systems;
  }

  private static String engineOf(String name) {
    return name.endsWith(RERANKED) ? name.substring(0, name.length() - RERANKED.length()) : name;
  }

  private static Translator translator(String name, Translator shared) {
    String engine = engineOf(name);
    Translator plain =
        MATCHINGS.contains(engine)
            ? shared.withMatch(engine.substring("tsc/".length()))
            : shared.withEngine(engine);
    return engine.equals(name) ? plain : plain.withRerank("dependency");
  }

  private List<String> translate(
      Translator translator, List<String> sources, Failures failures, Progress progress) {
    return Parallel.map(
        sources,
        threads,
        source -> {
          progress.advance(1);
          return failures.attempt(source, () -> translator.translate(source).text()).orElse("");
        });
  }

  private List<TestSentence> describe(
      ExampleBase base, List<String> sources, List<List<String>> references, Progress progress) {
    Tokenizer tokenizer = Tokenizer.of(base.source());
    progress.stage("Finding the nearest examples", sources.size());
    return Parallel.map(
        IntStream.range(0, sources.size()).boxed().toList(),
        threads,
        line -> {
          String source = sources.get(line);
          int closeness = base.similar(source, 1).stream().mapToInt(SimilarExample::percent).sum();
          progress.advance(1);
          return new TestSentence(
              source, references.get(line), tokenizer.tokenize(source).size(), closeness);
        });
  }

  private static String table(Comparison comparison) {
    return Display.table(comparison.table())
        + comparison.metrics().stream()
            .map(m -> "\n" + m.name() + "|" + m.signature())
            .collect(Collectors.joining("", "\n", ""));
  }

  private static ObjectNode json(Comparison comparison) {
    ObjectNode report = jsonObject();
    ArrayNode systems = report.putArray("systems");
    for (Comparison.Row row : comparison.rows()) {
      ObjectNode system =
          systems
              .addObject()
              .put("name", row.system().name())
              .put("baseline", row.baseline())
              .put("sentencesPerSecond", row.system().sentencesPerSecond());
      for (Comparison.Score score : row.scores()) {
        String key = ScoreCommand.key(score.metric());
        system.put(key, score.value());
        system.withObjectProperty("intervals").putArray(key).add(score.low()).add(score.high());
        system.withObjectProperty("differences").put(key, score.difference());
        system.withObjectProperty("p").put(key, score.p());
        report.withObjectProperty("signatures").put(key, score.metric().signature());
      }
    }
    return report;
  }
}
