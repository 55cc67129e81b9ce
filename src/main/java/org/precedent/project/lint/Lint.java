package org.precedent.project.lint;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.precedent.ExampleBase;
import org.precedent.formats.BrokenFileException;
import org.precedent.formats.Position;
import org.precedent.io.Lazy;
import org.precedent.io.Parallel;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;
import org.precedent.project.TranslationFile;
import org.precedent.project.layout.Unplaced;
import org.precedent.text.Language;

/**
 * Checks the translations of a project. It writes nothing, and needs no store.
 *
 * <pre>{@code
 * Project project = Project.find(Path.of("po"), Language.ENGLISH, Progress.SILENT);
 * boolean sound = Lint.check(project, List.of(), Progress.SILENT).stream().noneMatch(Finding::isError);
 * }</pre>
 */
public final class Lint {
  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparing(Finding::file).thenComparingInt(Finding::line);

  private final Project project;
  private final List<ExampleBase> stores;
  private final Set<Finding.Check> checks = EnumSet.allOf(Finding.Check.class);
  private final Baseline baseline;

  /** The files, one language at a time. */
  private final Lazy<List<List<ProjectFile>>> languages;

  /**
   * Runs the checks that the project's settings do not leave out.
   *
   * @param stores whose glossaries are to be followed beside the project's, each in its language
   * @param ignored more checks to leave out
   */
  public Lint(Project project, List<ExampleBase> stores, List<Finding.Check> ignored) {
    this.project = project;
    this.stores = stores;
    baseline = new Baseline(project);
    languages =
        new Lazy<>(
            () ->
                Stream.concat(
                        project.filesByLanguage().stream(),
                        project.filesWithoutLanguage().stream().map(List::of))
                    .toList());
    ignored.forEach(checks::remove);
    project
        .settings()
        .lintIgnore()
        .forEach((name, place) -> checks.remove(Finding.Check.named(name, place)));
  }

  /**
   * The findings that the baseline does not hold, in order of file and line. A broken file is one
   * of them.
   */
  public static List<Finding> check(Project project, List<ExampleBase> stores, Progress progress) {
    Lint lint = new Lint(project, stores, List.of());
    return lint.baseline.newAmong(lint.all(1, progress));
  }

  /** The same for one language, whose files the caller has open. */
  public static List<Finding> checkLanguage(Project project, List<TranslationFile> files) {
    Lint lint = new Lint(project, List.of(), List.of());
    return files.isEmpty()
        ? List.of()
        : lint.baseline.newAmong(
            lint.findings(files.get(0).file(), files.stream().map(FileChecks::new).toList()));
  }

  public Baseline baseline() {
    return baseline;
  }

  /** Every finding, whether the baseline holds it or not. One language is read on each thread. */
  public List<Finding> all(int threads, Progress progress) {
    Stream<Finding> unplaced =
        project.unplaced().stream()
            .flatMap(
                it -> identified(List.of(broken(it.file(), it.cause())), language(it)).stream());
    Stream<Finding> found =
        Parallel.map(languages.get(), threads, files -> read(files, progress)).stream()
            .flatMap(List::stream);
    return Stream.concat(unplaced, found).distinct().sorted(BY_PLACE).toList();
  }

  /** The files that are checked, as findings name them. */
  public List<String> files() {
    return checked().map(Baseline.Checked::file).distinct().toList();
  }

  /** Makes the baseline hold just these findings, as far as this run's files and checks go. */
  public void writeBaseline(List<Finding> all) {
    baseline.replace(checked().toList(), checks, all);
  }

  private Stream<Baseline.Checked> checked() {
    return Stream.concat(
        project.unplaced().stream()
            .map(it -> new Baseline.Checked(it.file().toString(), language(it))),
        languages.get().stream()
            .flatMap(List::stream)
            .map(file -> new Baseline.Checked(file.path().toString(), file.target())));
  }

  private static Language language(Unplaced file) {
    return file.language().orElse(Project.UNDETERMINED);
  }

  private List<Finding> read(List<ProjectFile> files, Progress progress) {
    List<FileChecks> sound = new ArrayList<>();
    List<Flaw> broken = new ArrayList<>();
    for (ProjectFile file : files) {
      try {
        sound.add(new FileChecks(file.openAlone(progress)));
      } catch (PrecedentException e) {
        broken.add(broken(file.path(), e));
      }
      progress.advance(0);
    }
    List<Finding> findings = new ArrayList<>(findings(files.get(0), sound));
    findings.addAll(identified(broken, files.get(0).target()));
    return findings;
  }

  /** The findings in the files of the language that {@code first} is in. */
  private List<Finding> findings(ProjectFile first, List<FileChecks> files) {
    List<Flaw> flaws = new ArrayList<>();
    List<Reviewed> entries = new ArrayList<>();
    Map<Path, List<Reviewed>> modules = new LinkedHashMap<>();
    for (FileChecks file : files) {
      flaws.addAll(file.flaws());
      entries.addAll(file.reviewed());
      modules.computeIfAbsent(file.module(), unused -> new ArrayList<>()).addAll(file.reviewed());
    }
    Consistency consistency = new Consistency(entries);
    modules.values().forEach(module -> flaws.addAll(consistency.check(module)));
    if (!first.source().matches(first.target())) {
      LeftWords left = new LeftWords(entries);
      modules.values().forEach(module -> flaws.addAll(left.check(module)));
    }
    MissedTerms terms = new MissedTerms(first.source(), glossary(first), project.terms().names());
    for (Reviewed entry : entries) {
      ChangedNumbers.check(entry).ifPresent(flaws::add);
      flaws.addAll(terms.check(entry));
    }
    return identified(flaws, first.target());
  }

  private Map<String, String> glossary(ProjectFile file) {
    Map<String, String> terms = new HashMap<>();
    if (!checks.contains(Finding.Check.GLOSSARY)) {
      return terms;
    }
    stores.stream()
        .filter(base -> base.source().matches(file.source()))
        .filter(base -> base.target().matches(file.target()))
        .min(Comparator.comparing(base -> !base.target().equals(file.target())))
        .ifPresent(base -> terms.putAll(base.glossary()));
    project
        .terms()
        .glossary(file.source(), file.target())
        .forEach(term -> terms.put(term.source(), term.target()));
    return terms;
  }

  private List<Finding> identified(List<Flaw> flaws, Language language) {
    List<Flaw> wanted =
        flaws.stream().filter(it -> checks.contains(it.check())).distinct().toList();
    return baseline.identify(wanted, language).stream().sorted(BY_PLACE).toList();
  }

  /** A file that cannot be read. Its place may be in the source file. */
  private static Flaw broken(Path file, PrecedentException cause) {
    Position place = new Position(file.toString(), 1);
    String problem = String.valueOf(cause.getMessage());
    if (cause instanceof BrokenFileException placed) {
      place = placed.position();
      problem = placed.problem();
    }
    return new Flaw(place, true, Finding.Check.SYNTAX, "", List.of("unreadable"), problem);
  }
}
