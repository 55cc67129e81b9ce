package org.precedent.project.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.ExampleBase;
import org.precedent.formats.Excerpt;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.Standing;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;
import org.precedent.project.TranslationFile;
import org.precedent.text.message.Fault;
import org.precedent.text.message.Validation;

/**
 * Checks the translations of a project. It writes nothing, and needs no store.
 *
 * <pre>{@code
 * Project project = Project.find(Path.of("po"), Language.ENGLISH, Progress.SILENT);
 * boolean sound = Lint.check(project, List.of(), Progress.SILENT).stream().noneMatch(Finding::isError);
 * }</pre>
 */
public final class Lint {
  /** More drafts than this in a file get one warning, lest they bury the other findings. */
  private static final int DRAFTS_LISTED = 10;

  /** How the readers of files name the place of an error. */
  private static final Pattern PLACED = Pattern.compile("(?s)(.+?), line (\\d{1,9})[^:]*: (.*)");

  private final List<Finding> findings = new ArrayList<>();

  private Lint() {}

  /**
   * The findings in order of file and line. A broken file is one of them.
   *
   * @param stores whose glossaries are to be followed, each in its own language
   */
  public static List<Finding> check(Project project, List<ExampleBase> stores, Progress progress) {
    Lint lint = new Lint();
    project.problems().forEach(problem -> lint.addBroken(project.root().toString(), problem));
    for (List<ProjectFile> files : project.filesByLanguage()) {
      lint.checkLanguage(files, stores, progress);
    }
    project.filesWithoutLanguage().forEach(f -> lint.checkLanguage(List.of(f), stores, progress));
    return lint.findings.stream()
        .distinct()
        .sorted(Comparator.comparing(Finding::file).thenComparingInt(Finding::line))
        .toList();
  }

  private void checkLanguage(List<ProjectFile> files, List<ExampleBase> stores, Progress progress) {
    List<Reviewed> entries = new ArrayList<>();
    for (ProjectFile file : files) {
      try {
        entries.addAll(checkFile(file.open(progress)));
      } catch (PrecedentException e) {
        addBroken(file.path().toString(), String.valueOf(e.getMessage()));
      }
      progress.advance(0);
    }
    ProjectFile first = files.get(0);
    findings.addAll(Consistency.check(entries));
    if (!first.source().matches(first.target())) {
      findings.addAll(LeftWords.check(entries));
    }
    entries.forEach(entry -> ChangedNumbers.check(entry).ifPresent(findings::add));
    Optional<ExampleBase> store =
        stores.stream()
            .filter(base -> base.source().matches(first.source()))
            .filter(base -> base.target().matches(first.target()))
            .min(Comparator.comparing(base -> !base.target().equals(first.target())));
    store.ifPresent(base -> entries.forEach(e -> findings.addAll(MissedTerms.check(e, base))));
  }

  /** Checks each entry by itself, and returns those that the other checks should read. */
  private List<Reviewed> checkFile(TranslationFile file) {
    for (MessageFile.Defect defect : file.defects()) {
      Finding.Check check =
          defect.kind() == MessageFile.Defect.Kind.PLURALS
              ? Finding.Check.PLURALS
              : Finding.Check.SYNTAX;
      findings.add(Finding.at(defect.position(), true, check, "", defect.problem()));
    }
    List<Reviewed> entries = new ArrayList<>();
    List<Unit> drafts = new ArrayList<>();
    List<Unit> fuzzy = new ArrayList<>();
    for (FileEntry entry : file.entries()) {
      Unit unit = entry.unit();
      // A draft that waits in the record is not shipped, so only the file's own text counts.
      if (entry.has(Standing.STALE)) {
        warn(unit, "is stale: its source has changed since it was translated");
      } else if (entry.has(Standing.DRAFT)) {
        drafts.add(unit);
      } else if (entry.has(Standing.FUZZY) && unit.state() == Unit.State.DRAFT) {
        fuzzy.add(unit);
      }
      for (FormState state : entry.forms()) {
        Unit.Form form = new Unit.Form(state.message(), state.text());
        // A fuzzy entry is another message's translation, and is not shipped.
        boolean shipped = state.standing() != Standing.FUZZY || unit.state() != Unit.State.DRAFT;
        if (shipped
            && !state.text().isEmpty()
            && validate(file.file(), unit, form)
            && (state.standing() == Standing.REVIEWED || state.standing() == Standing.COPIED)) {
          entries.add(Reviewed.of(unit, form));
        }
      }
    }
    warnOfAll(drafts, "is a draft that nobody has reviewed", file.file());
    warnOfAll(fuzzy, "is marked as needing review", file.file());
    return entries;
  }

  private void warnOfAll(List<Unit> units, String text, ProjectFile file) {
    if (units.size() > DRAFTS_LISTED) {
      warn(units.get(0), "%s, like %s more in %s".formatted(text, units.size() - 1, file.target()));
    } else {
      units.forEach(unit -> warn(unit, text));
    }
  }

  private void warn(Unit unit, String text) {
    String about = "the translation of " + Excerpt.of(unit.messages().get(0).text()) + " " + text;
    findings.add(Finding.at(unit.position(), false, Finding.Check.UNREVIEWED, unit.key(), about));
  }

  private boolean validate(ProjectFile file, Unit unit, Unit.Form form) {
    List<Fault> faults = Validation.faults(form.message(), form.translation(), file.target());
    String plural = form.message().plural();
    String where =
        (plural.isEmpty() ? ", in " : ", in the form '" + plural + "' ")
            + Excerpt.of(form.translation());
    for (Fault fault : faults) {
      findings.add(
          Finding.at(
              unit.position(), fault.isError(), check(fault), unit.key(), fault.message() + where));
    }
    return faults.stream().noneMatch(Fault::isError);
  }

  private static Finding.Check check(Fault fault) {
    return switch (fault.kind()) {
      case MALFORMED -> Finding.Check.SYNTAX;
      case MARKUP -> Finding.Check.TAGS;
      case MISSING_BRANCH, MISSING_COUNT -> Finding.Check.PLURALS;
      default -> Finding.Check.PLACEHOLDERS;
    };
  }

  private void addBroken(String file, String problem) {
    Matcher placed = PLACED.matcher(problem);
    boolean known = placed.matches();
    findings.add(
        new Finding(
            known ? placed.group(1) : file,
            known ? Integer.parseInt(placed.group(2)) : 1,
            true,
            Finding.Check.SYNTAX,
            "",
            known ? placed.group(3) : problem));
  }
}
