package org.precedent.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.formats.TextPair;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/** The sync of one language. What fails is reported, and the rest goes on. */
final class LanguageSync {
  private final Sync sync;
  private final ProjectStores stores;
  private final Progress progress;
  private final List<Path> backgrounds;

  /** Any of the files, which stands for the language. */
  private final ProjectFile first;

  private final List<OpenFile> files = new ArrayList<>();
  private final List<TextPair> pairs = new ArrayList<>();
  private final Map<Standing, Integer> found = new EnumMap<>(Standing.class);
  private final List<Path> changed = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private int filled;
  private int outside;

  LanguageSync(Sync sync, List<ProjectFile> all, ProjectStores stores, Backgrounds backgrounds) {
    this.sync = sync;
    this.stores = stores;
    progress = sync.settings().progress();
    first = all.get(0);
    this.backgrounds = backgrounds.of(first.target());
    for (ProjectFile file : all) {
      attempt(() -> read(file));
    }
  }

  private void read(ProjectFile file) {
    OpenFile open = file.open(progress);
    files.add(open);
    pairs.addAll(open.pairs());
    entries(open).forEach(unit -> found.merge(open.standing(unit), 1, Integer::sum));
  }

  /** A regional file that only overrides some entries is not missing the others. */
  private Stream<Unit> entries(OpenFile file) {
    boolean overrides = sync.project().onlyOverrides(file);
    return file.units().stream()
        .filter(unit -> !overrides || unit.state() != Unit.State.UNTRANSLATED);
  }

  private List<Unit> wanted(OpenFile file) {
    return entries(file).filter(sync.options()::wants).toList();
  }

  private List<Unit> wanted() {
    return files.stream().flatMap(file -> wanted(file).stream()).toList();
  }

  SyncReport analyse() {
    return report(Optional.of(MatchAnalysis.of(wanted(), pairs, first.source())));
  }

  SyncReport run() {
    if (!files.isEmpty()) {
      attempt(
          () -> {
            stores.learn(first, pairs, backgrounds);
            fill();
          });
    }
    return report(Optional.empty());
  }

  private void fill() {
    List<Unit> wanted = wanted();
    if (wanted.isEmpty() || !canDraft()) {
      files.forEach(file -> attempt(() -> save(file, List.of())));
      return;
    }
    ExampleBase base = stores.open(first);
    // Entries that got no draft last time get none now, unless something has changed.
    if (sync.options().ask().isEmpty() && stores.remembers(first, "tried", tried(base, wanted))) {
      files.forEach(file -> attempt(() -> save(file, List.of())));
      return;
    }
    Pretranslator drafter =
        new Pretranslator(base, Translator.of(base), sync.options(), sync.settings());
    drafter.prepare(wanted);
    List<Unit> left = new ArrayList<>();
    for (OpenFile file : files) {
      attempt(
          () -> {
            List<String> keys = save(file, drafter.draft(wanted(file)));
            wanted(file).stream().filter(unit -> !keys.contains(unit.key())).forEach(left::add);
          });
    }
    if (drafter.failures() > 0) {
      problems.add(drafter.failures() + " messages could not be translated into " + first.target());
    }
    if (problems.isEmpty()) {
      stores.remember(first, "tried", tried(base, left));
    }
  }

  private String tried(ExampleBase base, List<Unit> units) {
    return ProjectStores.hash(
        Stream.concat(
            Stream.of(
                String.valueOf(Sync.class.getPackage().getImplementationVersion()),
                base.statistics().imports() + " " + base.statistics().revision(),
                sync.options().toString()),
            units.stream().map(unit -> unit.key() + unit.forms())));
  }

  /** Without examples a draft would be a copy of its source. */
  private boolean canDraft() {
    if (!pairs.isEmpty() || !sync.options().ask().isEmpty()) {
      return true;
    }
    if (ExampleBase.exists(stores.folder(first))) {
      ExampleBase base = stores.open(first);
      if (base.statistics().examples() + base.statistics().backgroundExamples() > 0) {
        return true;
      }
    }
    String problem =
        "there is no translation into %s to learn from; give some with --background"
            .formatted(first.target());
    if (files.stream().allMatch(file -> file.file().isNew())) {
      problems.add(problem);
    } else {
      progress.note("warning: " + problem);
    }
    return false;
  }

  /** Returns the keys of the drafts that were written. */
  private List<String> save(OpenFile file, List<UnitEdit> drafts) {
    List<UnitEdit> edits = new ArrayList<>(drafts);
    edits.addAll(Pretranslator.tidying(file));
    if (edits.isEmpty() && file.file().isNew()) {
      return List.of();
    }
    List<String> refused = file.saveWhereUnchanged(edits);
    Pretranslator.Outcome outcome = Pretranslator.Outcome.of(drafts.size(), drafts, refused);
    filled += outcome.filled();
    outside += outcome.outside();
    if (edits.size() > refused.size()) {
      changed.add(file.file().path());
    }
    return drafts.stream().map(UnitEdit::key).filter(key -> !refused.contains(key)).toList();
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (PrecedentException e) {
      problems.add(String.valueOf(e.getMessage()));
    }
  }

  private SyncReport report(Optional<MatchAnalysis> analysis) {
    return new SyncReport(
        first.target(),
        Map.copyOf(found),
        new Pretranslator.Outcome(filled, wanted().size() - filled, outside),
        analysis,
        stores.folder(first),
        List.copyOf(changed),
        List.copyOf(problems));
  }
}
