package org.precedent.project.lint;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.formats.record.Records;
import org.precedent.io.Digest;
import org.precedent.io.PrecedentException;
import org.precedent.project.Project;
import org.precedent.text.Language;

/**
 * The findings that a team knows of and lets pass. They lie in the project's record, one a line, so
 * that git merges them. Each call reads the file as it is now.
 *
 * <p>A finding's id is a hash of its file's path, followed by a hash of its language, key, check
 * and subject. The second part alone finds it again after its file has been moved.
 */
public final class Baseline {
  private static final String FILE_NAME = "lint-baseline.jsonl";
  private static final int PATH_DIGITS = 4;
  private static final int SUBJECT_DIGITS = 10;

  /** One language of one file, which a run has checked. */
  record Checked(String file, Language language) {}

  private final Project project;
  private final Map<Path, Path> rootsByFolder = new ConcurrentHashMap<>();

  public Baseline(Project project) {
    this.project = project;
  }

  /** Whether a text has the form of an id. */
  static boolean isId(String text) {
    return text.matches("[0-9a-f]{" + (PATH_DIGITS + SUBJECT_DIGITS) + "}");
  }

  /** Flaws that are alike in all but their lines are numbered, so that one more is a new one. */
  List<Finding> identify(List<Flaw> flaws, Language language) {
    Map<List<String>, Integer> seen = new HashMap<>();
    List<Finding> findings = new ArrayList<>();
    for (Flaw flaw : flaws) {
      String file = flaw.position().file();
      // A broken source file is the same finding in every language.
      String tag = flaw.key().isEmpty() ? "" : language.tag();
      String what =
          Digest.of(
              Stream.concat(
                  Stream.of(tag, flaw.key(), flaw.check().label()), flaw.subject().stream()),
              SUBJECT_DIGITS);
      int number = seen.merge(List.of(file, what), 1, Integer::sum);
      String id =
          Digest.of(Stream.of(nameOf(file)), PATH_DIGITS)
              + Digest.of(Stream.of(what, String.valueOf(number)), SUBJECT_DIGITS);
      findings.add(
          new Finding(
              file,
              flaw.position().line(),
              flaw.isError(),
              flaw.check(),
              flaw.key(),
              flaw.message(),
              tag,
              flaw.subject().equals(Flaw.NEVER_DISMISSED) ? "" : id));
    }
    return findings;
  }

  /** The findings that it does not hold, in their order. */
  public List<Finding> newAmong(List<Finding> findings) {
    Map<Path, Set<String>> known = new HashMap<>();
    return findings.stream()
        .filter(
            finding -> {
              Set<String> ids = known.computeIfAbsent(rootOf(finding.file()), Baseline::ids);
              return finding.id().isEmpty()
                  || !(ids.contains(finding.id()) || ids.contains(withoutPath(finding.id())));
            })
        .toList();
  }

  private static Set<String> ids(Path root) {
    Set<String> ids = new HashSet<>();
    read(root).stream()
        .collect(groupingBy(BaselineLine::file))
        .forEach(
            (file, lines) -> {
              boolean moved = isGone(root, file);
              lines.forEach(line -> ids.add(moved ? withoutPath(line.id()) : line.id()));
            });
    return ids;
  }

  private static String withoutPath(String id) {
    return id.substring(PATH_DIGITS);
  }

  private static boolean isGone(Path root, String file) {
    return !new File(root.toFile(), file).exists();
  }

  /** Lets one finding pass from now on. */
  public void dismiss(Finding finding) {
    if (finding.id().isEmpty()) {
      throw new PrecedentException(
          "a draft that would be shipped cannot be dismissed; review it, or take it out");
    }
    change(rootOf(finding.file()), line -> false, List.of(finding));
  }

  /** Takes a dismissal back. */
  public void restore(Finding finding) {
    change(rootOf(finding.file()), line -> line.id().equals(finding.id()), List.of());
  }

  /**
   * Holds just these findings for some files and checks. The lines of other files and checks stay,
   * unless their file is gone.
   */
  void replace(List<Checked> checked, Set<Finding.Check> checks, List<Finding> findings) {
    Set<String> labels = checks.stream().map(Finding.Check::label).collect(toSet());
    Map<Path, List<Finding>> found =
        findings.stream()
            .filter(finding -> !finding.id().isEmpty())
            .collect(groupingBy(finding -> rootOf(finding.file())));
    Map<Path, Set<List<String>>> scopes = new HashMap<>();
    found.keySet().forEach(root -> scopes.put(root, new HashSet<>()));
    for (Checked one : checked) {
      Set<List<String>> scope = scopes.computeIfAbsent(rootOf(one.file()), it -> new HashSet<>());
      scope.add(List.of(nameOf(one.file()), one.language().tag()));
      scope.add(List.of(nameOf(one.file()), ""));
    }
    scopes.forEach(
        (root, scope) ->
            change(
                root,
                line ->
                    labels.contains(line.check())
                        && (scope.contains(List.of(line.file(), line.language()))
                            || (project.isWhole() && isGone(root, line.file()))),
                found.getOrDefault(root, List.of())));
  }

  /**
   * A finding that it holds already keeps its line, so that the file changes no more than it must.
   */
  private void change(Path root, Predicate<BaselineLine> dropped, Collection<Finding> added) {
    if (added.isEmpty() && !Files.exists(fileAt(root))) {
      return;
    }
    Records.changing(
        root,
        () -> {
          Map<List<String>, BaselineLine> lines = new LinkedHashMap<>();
          added.stream().map(this::line).forEach(it -> lines.put(List.of(it.file(), it.id()), it));
          for (BaselineLine old : read(root)) {
            if (!dropped.test(old) || lines.containsKey(List.of(old.file(), old.id()))) {
              lines.put(List.of(old.file(), old.id()), old);
            }
          }
          TextFiles.writeLines(
              fileAt(root),
              lines.values().stream().sorted(BaselineLine.ORDER).map(BaselineLine::json).toList());
        });
  }

  private BaselineLine line(Finding finding) {
    return new BaselineLine(
        nameOf(finding.file()),
        finding.key(),
        finding.language(),
        finding.check().label(),
        finding.id(),
        finding.message());
  }

  private static List<BaselineLine> read(Path root) {
    return Records.readObjects(fileAt(root), BaselineLine::of);
  }

  private static Path fileAt(Path root) {
    return root.resolve(Records.FOLDER).resolve(FILE_NAME);
  }

  /** The baseline's file at the project's root. It need not exist. */
  public Path file() {
    return fileAt(project.records().rootOf(project.root()));
  }

  private Path rootOf(String file) {
    Path folder = Path.of(file).toAbsolutePath().normalize().resolveSibling("");
    return rootsByFolder.computeIfAbsent(folder, it -> project.records().rootOf(real(it)));
  }

  private String nameOf(String file) {
    Path path = Path.of(file).toAbsolutePath().normalize();
    Path real = real(path.resolveSibling("")).resolve(String.valueOf(path.getFileName()));
    return rootOf(file).relativize(real).toString().replace(File.separatorChar, '/');
  }

  /** A project may be named through a link, and its findings must keep their ids. */
  private static Path real(Path folder) {
    return Files.exists(folder) ? Project.realPath(folder) : folder;
  }
}
