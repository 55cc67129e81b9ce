package org.precedent.importing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.precedent.formats.AlignedFiles;
import org.precedent.formats.Limits;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Reading;
import org.precedent.formats.Skip;
import org.precedent.formats.TextPair;
import org.precedent.formats.files.PairReader;
import org.precedent.formats.terms.DictionaryEntry;
import org.precedent.formats.terms.GlossaryTerm;
import org.precedent.formats.terms.TermReader;
import org.precedent.io.Digest;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.snapshot.Dictionary;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Glossary;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Origin;
import org.precedent.store.ExampleWriter;
import org.precedent.store.Store;
import org.precedent.store.record.NewExample;
import org.precedent.syntax.Parser;
import org.precedent.syntax.corenlp.Parsers;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/** Brings files and corrections into a store. It is safe for concurrent use. */
public final class Importer {
  private static final String PROJECT_GLOSSARY = "the project's glossary, version ";
  private static final int VERSION_DIGITS = 12;

  private final Store store;
  private final Parser parser;
  private final Progress progress;

  /** The parser is that of the store's source language. */
  public Importer(Store store, Parser parser) {
    this.store = store;
    this.parser = parser;
    progress = store.settings().progress();
  }

  /** Imports the pairs of files and folders, all as one import. */
  public ImportReport importFiles(List<Path> paths, ReadOptions options) {
    PairReader reader = new PairReader(options, progress);
    return importReadings(paths, paths.stream().map(reader::read).toList());
  }

  /** Imports line-aligned files, with the user's trees and links where they are given. */
  public ImportReport importAligned(AlignedFiles files, ReadOptions options) {
    return importReadings(
        List.of(files.source(), files.target()),
        List.of(new PairReader(options, progress).read(files)));
  }

  private ImportReport importReadings(List<Path> paths, List<Reading<TextPair>> read) {
    List<TextPair> pairs = read.stream().flatMap(file -> file.entries().stream()).toList();
    return importPairs(name(paths), pairs, skipped(read));
  }

  /** Imports pairs that the caller has read. */
  public ImportReport importPairs(String name, List<TextPair> pairs) {
    pairs.forEach(pair -> check(pair.source(), pair.target()));
    return importPairs(name, pairs, new TreeMap<>());
  }

  private ImportReport importPairs(
      String name, List<TextPair> pairs, Map<String, Integer> skipped) {
    noteFlatTrees(pairs);
    List<NewExample> examples = analyser(Memory.TEAM).analyse(pairs);
    int entries = count(examples, pairs.size(), skipped);
    requireSome(entries, "pairs", name, skipped);
    return report(store.exampleWriter().importExamples(name, examples), entries, skipped);
  }

  /** Makes the import of this name hold exactly these pairs, of which there may be none. */
  public ImportReport mirror(String name, List<TextPair> pairs) {
    pairs.forEach(pair -> check(pair.source(), pair.target()));
    List<NewExample> examples = analyser(Memory.TEAM).analyse(pairs);
    Map<String, Integer> skipped = new TreeMap<>();
    int entries = count(examples, pairs.size(), skipped);
    return report(store.exampleWriter().mirror(name, examples), entries, skipped);
  }

  /** Imports the phrasebook of the store's languages, in place of any other version. */
  public ImportReport importPhrasebook() {
    return importPhrasebook(
        Phrasebook.of(store.source(), store.target())
            .orElseThrow(
                () ->
                    new PrecedentException(
                        "there is no phrasebook from %s to %s, only from English to %s; import other translations with --background"
                            .formatted(
                                store.source(),
                                store.target(),
                                String.join(", ", Phrasebook.languages())))));
  }

  /** The same for a given version. */
  public ImportReport importPhrasebook(Phrasebook book) {
    List<TextPair> pairs = book.pairs();
    List<NewExample> examples = analyser(Memory.BACKGROUND).analyse(pairs);
    Map<String, Integer> skipped = new TreeMap<>();
    int entries = count(examples, pairs.size(), skipped);
    return report(
        store.exampleWriter().importPhrasebook(book.version(), examples), entries, skipped);
  }

  /** Imports files and folders as a background, of at most {@code limit} distinct pairs. */
  public ImportReport importBackground(List<Path> paths, ReadOptions options, int limit) {
    PairReader reader = new PairReader(options, progress);
    return importBackground(
        name(paths),
        limit,
        sink -> paths.stream().map(path -> reader.stream(path, true, sink)).toList());
  }

  /** The same for line-aligned files. */
  public ImportReport importBackground(AlignedFiles files, ReadOptions options, int limit) {
    return importBackground(
        name(List.of(files.source(), files.target())),
        limit,
        sink -> List.of(new PairReader(options, progress).stream(files, sink)));
  }

  /** The same for pairs that the caller reads. */
  public ImportReport importBackground(BackgroundSource source, int limit) {
    return importBackground(
        source.name(),
        limit,
        sink -> {
          source.pairs().get().forEachOrdered(sink);
          return List.of();
        });
  }

  private ImportReport importBackground(
      String name, int limit, Function<Consumer<TextPair>, List<Map<Skip, Integer>>> reader) {
    BackgroundSelection selection =
        new BackgroundSelection(
            limit, () -> view().stream().flatMap(ExampleView::inOrder).map(e -> e.source().text()));
    Map<String, Integer> skipped = reasons(reader.apply(selection::offer));
    List<CountedPair> kept = selection.finish();
    if (selection.tooLong() > 0) {
      skipped.put("too long for a background", selection.tooLong());
    }
    if (selection.surplus() > 0) {
      skipped.put("past the background's limit", selection.surplus());
      progress.note(
          String.format(
              Locale.ROOT,
              "the background has more than %,d pairs; keeping those %s (--background-limit sets the number)",
              limit,
              store.summary().examples() > 0
                  ? "most useful to the team's memory"
                  : "with the most varied words, since the team has no memory yet"));
    }
    List<TextPair> pairs = kept.stream().map(CountedPair::pair).toList();
    noteFlatTrees(pairs);
    List<NewExample> examples = analyser(Memory.BACKGROUND).analyse(kept, pairs);
    int given = kept.stream().mapToInt(pair -> Origin.times(pair.origins())).sum();
    int entries = count(examples, given, skipped);
    requireSome(entries, "pairs", name, skipped);
    return report(store.exampleWriter().importBackground(name, examples), entries, skipped);
  }

  /**
   * Makes the store's background exactly these sources, through the copy that stores share. Of each
   * source it keeps the {@code limit} pairs with the most varied words.
   */
  public void shareBackground(
      Optional<Phrasebook> book, List<BackgroundSource> sources, int limit) {
    List<String> versions =
        Stream.concat(
                book.stream().map(Phrasebook::version),
                sources.stream().map(BackgroundSource::digest))
            .toList();
    if (versions.isEmpty()) {
      if (store.summary().backgroundExamples() > 0) {
        store.exampleWriter().linkBackground(null);
      }
      return;
    }
    BackgroundCache cache = new BackgroundCache(store.source(), store.target(), store.settings());
    Path folder = cache.folder(versions);
    if (!store.sharedBackground().equals(Optional.of(folder))) {
      store.exampleWriter().linkBackground(cache.open(folder, () -> batches(book, sources, limit)));
    }
  }

  private List<ExampleWriter.Batch> batches(
      Optional<Phrasebook> book, List<BackgroundSource> sources, int limit) {
    Analyser analyser =
        new Analyser(store.summary(), parser, store.settings(), pair -> Optional.empty());
    List<ExampleWriter.Batch> batches = new ArrayList<>();
    book.ifPresent(
        shipped ->
            batches.add(
                new ExampleWriter.Batch(
                    Import.Kind.PHRASEBOOK, shipped.version(), analyser.analyse(shipped.pairs()))));
    for (BackgroundSource source : sources) {
      BackgroundSelection selection = new BackgroundSelection(limit, Stream::empty);
      source.pairs().get().forEachOrdered(selection::offer);
      List<NewExample> examples = analyser.analyse(selection.finish(), List.of());
      batches.add(new ExampleWriter.Batch(Import.Kind.BACKGROUND, source.name(), examples));
    }
    return batches;
  }

  /** How many of the {@code given} pairs the examples stand for. The rest count as skipped. */
  private static int count(List<NewExample> examples, int given, Map<String, Integer> skipped) {
    int entries = examples.stream().mapToInt(example -> Origin.times(example.origins())).sum();
    if (entries < given) {
      skipped.merge("without words", given - entries, Integer::sum);
    }
    return entries;
  }

  private static ImportReport report(
      ExampleWriter.Stored stored, int entries, Map<String, Integer> skipped) {
    return new ImportReport(
        stored.importId(), entries, stored.added(), skipped, stored.retrained());
  }

  private void noteFlatTrees(List<TextPair> pairs) {
    Language source = store.summary().source();
    if (!Parsers.hasParser(source)
        && pairs.stream().anyMatch(pair -> pair.annotations().sourceTree() == null)) {
      progress.note(
          "there is no parser for "
              + source
              + ", so its sentences get flat trees; to use your own, give --source-trees"
              + (source.isChinese() ? ", or first run `precedent models install zh`" : ""));
    }
  }

  /** Imports CC-CEDICT or a file of pairs as a dictionary. */
  public ImportReport importDictionary(Path file, ReadOptions options) {
    return importText(
        file.toString(),
        "dictionary entries",
        new TermReader(options, progress).readDictionary(file),
        entries ->
            store
                .writer()
                .importDictionary(
                    file.toString(),
                    entries.stream()
                        .sorted(Comparator.comparingInt(DictionaryEntry::rank))
                        .map(entry -> new Dictionary.Entry(entry.source(), entry.target()))
                        .toList()));
  }

  /** Imports terms that are always used, and terms that are never translated. */
  public ImportReport importGlossary(Path file, ReadOptions options) {
    return importText(
        file.toString(),
        "terms",
        new TermReader(options, progress).readGlossary(file),
        terms ->
            store
                .writer()
                .importGlossary(file.toString(), terms.stream().map(Importer::term).toList()));
  }

  /** Makes the store hold these terms of a project's glossary, in place of those that it had. */
  public void mirrorGlossary(List<GlossaryTerm> terms) {
    Stream<String> texts = terms.stream().flatMap(term -> Stream.of(term.source(), term.target()));
    String name = PROJECT_GLOSSARY + Digest.of(texts, VERSION_DIGITS);
    Predicate<Import> isProjects = batch -> batch.name().startsWith(PROJECT_GLOSSARY);
    List<String> held =
        store.summary().imports().stream().filter(isProjects).map(Import::name).toList();
    if (!held.equals(terms.isEmpty() ? List.of() : List.of(name))) {
      store.writer().mirrorGlossary(isProjects, name, terms.stream().map(Importer::term).toList());
    }
  }

  private static Glossary.Term term(GlossaryTerm term) {
    return Glossary.Term.of(term.source(), term.neverTranslated() ? null : term.target());
  }

  /** Imports target-language text, one sentence a line, for the language model. */
  public ImportReport importMonolingual(Path file, ReadOptions options) {
    return importText(
        file.toString(),
        "sentences",
        new PairReader(options, progress).readMonolingual(file),
        sentences -> store.writer().importMonolingual(file.toString(), sentences));
  }

  private static <T> ImportReport importText(
      String name, String what, Reading<T> read, Function<List<T>, Integer> save) {
    int entries = read.entries().size();
    Map<String, Integer> skipped = skipped(List.of(read));
    requireSome(entries, what, name, skipped);
    return new ImportReport(save.apply(read.entries()), entries, entries, skipped, false);
  }

  /** Adds corrections in one change, and returns their ids. */
  public List<Integer> add(List<Map.Entry<Message, String>> corrections) {
    Analyser analyser = analyser(Memory.TEAM);
    List<NewExample> examples = new ArrayList<>();
    for (Map.Entry<Message, String> pair : corrections) {
      check(pair.getKey().text(), pair.getValue());
      examples.add(
          analyser
              .analyse(pair.getKey(), pair.getValue())
              .orElseThrow(
                  () ->
                      new PrecedentException(
                          "a side is empty; give a source and its translation")));
    }
    return examples.isEmpty() ? List.of() : store.exampleWriter().correct(examples);
  }

  private static void check(String source, String target) {
    checkSide(source, "source");
    checkSide(target, "target");
  }

  private static void checkSide(String text, String side) {
    if (text.length() > Limits.LINE_LENGTH) {
      throw new PrecedentException(
          "the " + side + " has more than " + Limits.LINE_LENGTH + " characters; split it");
    }
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
      throw new PrecedentException(
          "the " + side + " holds half of a surrogate pair; give well-formed Unicode");
    }
  }

  /** The stored examples. Asking a store that does not exist yet would create it. */
  private Optional<ExampleView> view() {
    return Store.exists(store.folder()) ? Optional.of(store.examples()) : Optional.empty();
  }

  private Analyser analyser(Memory memory) {
    Optional<ExampleView> known = view();
    return new Analyser(
        store.summary(),
        parser,
        store.settings(),
        pair ->
            known.flatMap(
                view ->
                    view.find(memory, pair.source(), pair.target())
                        .map(example -> example.decode(view.corpus().vocabulary()))));
  }

  private static <T> Map<String, Integer> skipped(List<Reading<T>> read) {
    return reasons(read.stream().map(Reading::skipped).toList());
  }

  private static Map<String, Integer> reasons(List<Map<Skip, Integer>> files) {
    Map<String, Integer> skipped = new TreeMap<>();
    for (Map<Skip, Integer> file : files) {
      file.forEach((why, count) -> skipped.merge(why.description(), count, Integer::sum));
    }
    return skipped;
  }

  private static void requireSome(
      int entries, String what, String name, Map<String, Integer> skipped) {
    if (entries == 0) {
      StringJoiner reasons = new StringJoiner(", ", " (skipped: ", ")").setEmptyValue("");
      skipped.forEach((why, count) -> reasons.add(count + " " + why));
      throw new PrecedentException(
          "found no " + what + " in " + name + reasons + "; check its format and languages");
    }
  }

  private static String name(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(", "));
  }
}
