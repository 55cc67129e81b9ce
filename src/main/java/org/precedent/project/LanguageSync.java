package org.precedent.project;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.precedent.ExampleBase;
import org.precedent.Statistics;
import org.precedent.Translator;
import org.precedent.chat.ChatSetupException;
import org.precedent.draft.Drafter;
import org.precedent.formats.TextPair;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.Standing;
import org.precedent.formats.units.Unit;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/** The sync of one language. What fails is reported, and the rest goes on. */
final class LanguageSync {
  private final Sync sync;
  private final ProjectStores stores;
  private final Supplier<ProjectNames> names;
  private final Progress progress;
  private final List<Path> backgrounds;

  /** Any of the files, which stands for the language. */
  private final ProjectFile first;

  private final Optional<ModelBacklog> model;
  private final LanguageFiles language;
  private final List<TextPair> pairs;
  private final Map<String, Set<String>> translations;
  private final List<Backlog> backlogs = new ArrayList<>();
  private final List<FileEntry> wanted = new ArrayList<>();
  private final Map<ProjectFile, List<EntryChange>> made = new HashMap<>();
  private final List<Path> changed = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  /** What all the languages of one run have in common. */
  record Shared(
      ProjectStores stores,
      Backgrounds backgrounds,
      SharedReading reading,
      Supplier<ProjectNames> names) {}

  LanguageSync(Sync sync, List<ProjectFile> all, Shared shared) {
    this.sync = sync;
    stores = shared.stores();
    names = shared.names();
    progress = sync.settings().progress();
    first = all.get(0);
    backgrounds = shared.backgrounds().of(first.target());
    model =
        sync.options()
            .model()
            .map(it -> new ModelBacklog(it, stores.notes(first), sync.options().redraft()));
    language = LanguageFiles.read(all, shared.reading()::open, progress, problems::add);
    pairs = language.pairs();
    translations =
        pairs.stream().collect(groupingBy(TextPair::source, mapping(TextPair::target, toSet())));
    for (TranslationFile file : language.files()) {
      // A regional file that only overrides some entries is not missing the others.
      boolean overrides = sync.project().onlyOverrides(file);
      Backlog backlog =
          new Backlog(
              file,
              file.entries().stream()
                  .filter(entry -> !overrides || entry.standing() != Standing.MISSING)
                  .toList(),
              sync.project().settings().writeDrafts() && !overrides,
              sync.options().redraft(),
              form -> isDue(form) || model.filter(it -> it.isDue(form)).isPresent());
      backlogs.add(backlog);
      wanted.addAll(backlog.wanted());
    }
  }

  /**
   * A changed source and a copy of the source get a draft beside them. A waiting draft gives way
   * once the team has translated its very source in another way.
   */
  private boolean isDue(FormState form) {
    Set<String> approved = translations.get(form.message().text());
    return form.waiting()
        .map(draft -> approved != null && !approved.contains(draft.text()))
        .orElse(form.standing() == Standing.STALE || form.standing() == Standing.COPIED);
  }

  SyncReport analyse() {
    List<Unit> units = wanted.stream().map(FileEntry::unit).toList();
    return report(Optional.of(MatchAnalysis.of(units, pairs, first.source())));
  }

  SyncReport run() {
    try {
      language.dropSpentCorrections();
      if (!backlogs.isEmpty() && !draft()) {
        Map<TranslationFile, List<EntryChange>> work = new LinkedHashMap<>();
        backlogs.stream()
            .filter(backlog -> !backlog.file().file().isNew())
            .forEach(backlog -> work.put(backlog.file(), backlog.upkeep()));
        FileSaver.save(work).forEach(this::count);
      }
    } catch (ChatSetupException everyLanguage) {
      throw everyLanguage;
    } catch (PrecedentException e) {
      problems.add(String.valueOf(e.getMessage()));
    }
    return report(Optional.empty());
  }

  /** Learns, drafts and saves, or returns false if there is nothing to draft or to draft from. */
  private boolean draft() {
    if (wanted.isEmpty()) {
      // A store can wait until there is something to draft, unless the user has asked for more.
      if (!backgrounds.isEmpty() || stores.isUsersOwn(first)) {
        stores.learn(first, pairs, backgrounds);
      }
      return false;
    }
    ExampleBase base = stores.learn(first, pairs, backgrounds);
    Drafter drafter =
        new Drafter(
            base,
            Translator.of(base),
            sync.options(),
            sync.project().guidance(first.target(), names.get()),
            sync.settings(),
            model.map(ModelBacklog::asked).orElse(null));
    // Entries that got no draft last time get none now, unless something has changed.
    if (!drafter.asksOutside()
        && (!hasExamples(base) || stores.remembers(first, "tried", tried(base, wanted.stream())))) {
      return false;
    }
    Pretranslator pretranslator = new Pretranslator(drafter, progress);
    fill(pretranslator);
    if (pretranslator.failures() > 0) {
      problems.add(
          pretranslator.failures() + " messages could not be translated into " + first.target());
    }
    if (problems.isEmpty()) {
      stores.remember(first, "tried", tried(base, backlogs.stream().flatMap(this::left)));
    }
    return true;
  }

  /** What the model was asked in vain is noted even if the work is cancelled. */
  private void fill(Pretranslator pretranslator) {
    List<FileEntry> left = new ArrayList<>();
    try {
      pretranslator.fill(backlogs, this::count);
      backlogs.stream().filter(unused -> problems.isEmpty()).flatMap(this::left).forEach(left::add);
    } finally {
      model.ifPresent(it -> it.save(backlogs, left));
    }
  }

  private Stream<FileEntry> left(Backlog backlog) {
    Set<String> done = keys(made(backlog).stream());
    return backlog.wanted().stream().filter(entry -> !done.contains(entry.key()));
  }

  private String tried(ExampleBase base, Stream<FileEntry> entries) {
    Statistics statistics = base.statistics();
    return ProjectStores.hash(
        Stream.concat(
            Stream.of(
                String.valueOf(Sync.class.getPackage().getImplementationVersion()),
                statistics.imports() + " " + statistics.revision(),
                sync.options() + " " + sync.project().settings()),
            entries.map(entry -> entry.key() + entry.unit().forms())));
  }

  /** Without examples a draft would be a copy of its source. */
  private boolean hasExamples(ExampleBase base) {
    if (ExampleBase.exists(stores.folder(first))
        && base.statistics().examples() + base.statistics().backgroundExamples() > 0) {
      return true;
    }
    String problem =
        "there is no translation into %s to learn from; give some with --background"
            .formatted(first.target());
    if (backlogs.stream().allMatch(backlog -> backlog.file().file().isNew())) {
      problems.add(problem);
    } else {
      progress.note("warning: " + problem);
    }
    return false;
  }

  private void count(FileSaver.Saved saved) {
    made.put(saved.file(), saved.made());
    if (saved.written()) {
      changed.add(saved.file().path());
    }
    if (saved.failure() != null) {
      problems.add(String.valueOf(saved.failure().getMessage()));
    }
  }

  private List<EntryChange> made(Backlog backlog) {
    return made.getOrDefault(backlog.file().file(), List.of());
  }

  private static Set<String> keys(Stream<EntryChange> changes) {
    return changes.map(EntryChange::key).collect(toSet());
  }

  private SyncReport report(Optional<MatchAnalysis> analysis) {
    Map<Standing, Integer> found = new EnumMap<>(Standing.class);
    int waiting = 0;
    for (Backlog backlog : backlogs) {
      Set<String> keys = new HashSet<>();
      for (FileEntry entry : backlog.entries()) {
        found.merge(entry.standing(), 1, Integer::sum);
        if (entry.isWaiting()) {
          keys.add(entry.key());
        }
      }
      keys.removeAll(keys(made(backlog).stream()));
      waiting += keys.size() + (int) made(backlog).stream().filter(EntryChange::waits).count();
    }
    return new SyncReport(
        first.target(),
        Map.copyOf(found),
        Pretranslator.Outcome.of(
            analysis.isPresent()
                ? wanted.size()
                : backlogs.stream().mapToInt(it -> it.countUntranslated(made(it))).sum(),
            made.values().stream().flatMap(List::stream).toList()),
        waiting,
        analysis,
        analysis
            .flatMap(unused -> model)
            .map(it -> it.countRequests(backlogs, translations.keySet()))
            .orElse(0),
        stores.folder(first),
        List.copyOf(changed),
        List.copyOf(problems));
  }
}
