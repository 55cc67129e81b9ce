package org.precedent;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.decoding.EngineChoice;
import org.precedent.engine.stsg.GrammarOptions;
import org.precedent.engine.stsg.GrammarTrainer;
import org.precedent.formats.AlignedFiles;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextPair;
import org.precedent.importing.Exporter;
import org.precedent.importing.ImportReport;
import org.precedent.importing.Importer;
import org.precedent.io.PrecedentException;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Glossary;
import org.precedent.snapshot.Memory;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;
import org.precedent.syntax.Parser;
import org.precedent.syntax.corenlp.Parsers;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.message.Message;
import org.precedent.text.tokenize.Tokenizer;
import org.precedent.training.Training;

/**
 * The examples of one language pair, kept in a folder.
 *
 * <pre>{@code
 * ExampleBase base = ExampleBase.openOrCreate(Path.of("store"), Language.ENGLISH, Language.CHINESE);
 * base.importFiles(List.of(Path.of("memory.tmx")));
 * base.add("Tom tuned the oboe.", "汤姆给双簧管调了音。");
 * }</pre>
 *
 * <p>Any number of threads and processes may use one folder. A query sees the latest change that
 * was acknowledged, and does not wait for a writer. Writers take turns; a change is all or nothing,
 * and is on disk when its method returns. No lock is held between calls, so there is nothing to
 * close. A failure that the user can act on is a {@link PrecedentException}.
 */
public final class ExampleBase {
  /** How many distinct pairs one import of a background keeps, unless it is told otherwise. */
  public static final int BACKGROUND_LIMIT = 150_000;

  private final Store store;
  private final Importer importer;

  private ExampleBase(Store store) {
    this.store = store;
    Parser parser = Parsers.forLanguage(store.source(), store.settings().progress());
    importer = new Importer(store, parser);
  }

  /** Whether a folder holds a store. */
  public static boolean exists(Path folder) {
    return Store.exists(folder);
  }

  /** Opens an existing store. */
  public static ExampleBase open(Path folder) {
    return open(folder, StoreSettings.defaults());
  }

  /** The same, with a number of threads and a listener for progress. */
  public static ExampleBase open(Path folder, StoreSettings settings) {
    return new ExampleBase(Store.open(folder, settings));
  }

  /**
   * Opens a store, which must have these languages. If there is none, the first successful use
   * creates it, so a first import that fails leaves nothing behind.
   */
  public static ExampleBase openOrCreate(Path folder, Language source, Language target) {
    return openOrCreate(folder, source, target, StoreSettings.defaults());
  }

  /** The same, with a number of threads and a listener for progress. */
  public static ExampleBase openOrCreate(
      Path folder, Language source, Language target, StoreSettings settings) {
    return new ExampleBase(Store.openOrCreate(folder, source, target, settings));
  }

  /** The examples of a store that is open already. It is for Precedent's own packages. */
  public static ExampleBase of(Store store) {
    return new ExampleBase(store);
  }

  /** Where the examples are kept. */
  public Path folder() {
    return store.folder();
  }

  public Language source() {
    return store.source();
  }

  public Language target() {
    return store.target();
  }

  /** Options that detect everything about a file, from which others can be made. */
  public ReadOptions readOptions() {
    return ReadOptions.of(source(), target());
  }

  /**
   * Imports the pairs of files and folders as one import. A pair that the store has is counted, not
   * stored again. A first or large import also trains; a small one uses the models as they are.
   */
  public ImportReport importFiles(List<Path> paths) {
    return importFiles(paths, readOptions());
  }

  /** The same, for files whose encoding or columns must be named. */
  public ImportReport importFiles(List<Path> paths, ReadOptions options) {
    return importer.importFiles(paths, options);
  }

  /** Imports line-aligned files, with the user's own trees and links where they are given. */
  public ImportReport importAligned(AlignedFiles files, ReadOptions options) {
    return importer.importAligned(files, options);
  }

  /** Imports pairs that the program has read or made itself, under a name for the import. */
  public ImportReport importPairs(String name, List<TextPair> pairs) {
    return importer.importPairs(name, pairs);
  }

  /**
   * Makes the import of this name hold exactly these pairs, or starts it. It forgets the pairs that
   * it no longer holds, and the corrections of messages whose translation it has since changed or
   * dropped. If nothing differs, nothing is written.
   */
  public ImportReport mirror(String name, List<TextPair> pairs) {
    return importer.mirror(name, pairs);
  }

  /**
   * Imports other people's translations to borrow from. The team's own examples decide terms and
   * style, and the background supplies the words and grammar that they lack.
   */
  public ImportReport importBackground(List<Path> paths) {
    return importBackground(paths, readOptions(), BACKGROUND_LIMIT);
  }

  /** The same. Of more than {@code limit} pairs, those most useful to the team are kept. */
  public ImportReport importBackground(List<Path> paths, ReadOptions options, int limit) {
    requirePositive(limit);
    return importer.importBackground(paths, options, limit);
  }

  /** The same for line-aligned files. */
  public ImportReport importBackground(AlignedFiles files, ReadOptions options, int limit) {
    requirePositive(limit);
    return importer.importBackground(files, options, limit);
  }

  /**
   * Imports the phrasebook that ships with Precedent, which serves as a background does. It
   * replaces an older version.
   *
   * @throws PrecedentException if there is none for the store's languages
   */
  public ImportReport importPhrasebook() {
    return importer.importPhrasebook();
  }

  /** How many of the team's messages have a new translation because of an import. */
  public int superseded(int importId) {
    return store.examples().superseded(importId);
  }

  /** Imports CC-CEDICT or a file of pairs, for words that the examples lack. */
  public ImportReport importDictionary(Path file, ReadOptions options) {
    return importer.importDictionary(file, options);
  }

  /** Imports terms that are always used, and terms that are never translated. */
  public ImportReport importGlossary(Path file, ReadOptions options) {
    return importer.importGlossary(file, options);
  }

  /** Adds target-language text, one sentence a line, to the language model. */
  public ImportReport importMonolingual(Path file, ReadOptions options) {
    return importer.importMonolingual(file, options);
  }

  /**
   * Adds a correction, which the very next translation uses: whole for the same source, where the
   * newest correction wins, and in fragments for similar ones.
   *
   * @return the example's id
   */
  public int add(String source, String target) {
    return add(Message.of(source), target);
  }

  /** The same for a message, whose context and plural category choose among translations. */
  public int add(Message source, String target) {
    return addAll(List.of(Map.entry(source, target))).get(0);
  }

  /** Adds corrections, all or none, and returns their ids in the same order. */
  public List<Integer> addAll(List<Map.Entry<Message, String>> corrections) {
    List<Integer> ids = importer.add(corrections);
    store.openAhead();
    return ids;
  }

  /**
   * Takes back the newest correction of each example, which then has its former count and rank, or
   * goes if it was new. Returns how many corrections there were to take back.
   */
  public int takeBack(List<Integer> ids) {
    return store.exampleWriter().takeBack(ids);
  }

  /** Removes an example. Returns false if no example has the id. */
  public boolean remove(int id) {
    return store.exampleWriter().remove(id, false);
  }

  /**
   * Takes back an import. A pair that another import also brought stays.
   *
   * @return how many examples, terms or sentences went
   * @throws PrecedentException if no import has the id
   */
  public int removeImport(int id) {
    return store.exampleWriter().removeImport(id, false).orElseThrow(() -> noImport(id));
  }

  /** Leaves the text of all that was ever removed in none of the store's files. It retrains. */
  public void purge() {
    store.exampleWriter().purge();
    store.deleteOldFiles();
  }

  /** Removes an example and purges, in one change. Returns false if no example has the id. */
  public boolean purge(int id) {
    boolean found = store.exampleWriter().remove(id, true);
    if (found) {
      store.deleteOldFiles();
    }
    return found;
  }

  /** Takes back an import as {@link #removeImport} does and purges, in one change. */
  public int purgeImport(int id) {
    int removed = store.exampleWriter().removeImport(id, true).orElseThrow(() -> noImport(id));
    store.deleteOldFiles();
    return removed;
  }

  private static PrecedentException noImport(int id) {
    return new PrecedentException("there is no import " + id + "; `stats` lists them");
  }

  /** Aligns all examples again, but for those with the user's links, and rebuilds the models. */
  public void train() {
    store.exampleWriter().train(true);
  }

  /** The same for the team's examples alone, which is much quicker beside a large background. */
  public void trainTeam() {
    store.exampleWriter().train(false);
  }

  /**
   * Builds the tables of one of {@link Translator#engines}, if it has any. It calls {@link
   * #trainTeam()} first if the examples have changed since the models were built.
   */
  public void train(String engine) {
    Training.train(store, EngineChoice.DEFAULT.withEngine(engine));
  }

  /** The same for {@code stsg} or {@code scfg}, with other options than their defaults. */
  public GrammarTrainer.Report train(String engine, GrammarOptions options) {
    return Training.train(store, engine, options);
  }

  /** The same for a reranker; see {@link Translator#withRerank}. */
  public void trainReranker(String reranker) {
    Training.trainReranker(store, EngineChoice.DEFAULT.withRerank(reranker));
  }

  /**
   * The most frequent rules of {@code stsg} or {@code scfg} that meet every condition that is not
   * null.
   *
   * @param words words of either language that the rule must all hold
   * @param example the id of the example that it cites
   */
  public List<TreeRule> rules(
      String engine, @Nullable String words, @Nullable Integer example, int limit) {
    requirePositive(limit);
    return TreeRule.find(store, engine, words, example, limit);
  }

  /**
   * The commonest minimal TSCs that meet every condition that is not null. Homologous ones follow
   * each other, the commonest first.
   *
   * @param words words that the tree or a target holds; if none has them all, most of them
   * @param head the head word of the tree's root
   * @param tag the part of speech of that word
   * @param limit the most trees, and the most targets of each
   */
  public List<StoredTsc> tscs(
      @Nullable String words, @Nullable String head, @Nullable String tag, int limit) {
    requirePositive(limit);
    return StoredTsc.find(store, words, head, tag, limit);
  }

  /** The example with an id. */
  public Optional<ExamplePair> example(int id) {
    ExampleView view = store.examples();
    return view.corpus().byId(id).map(example -> ExamplePair.of(example, view, store.summary()));
  }

  /** The team's examples in order of id, without the background's. */
  public Stream<ExamplePair> examples() {
    ExampleView view = store.examples();
    return view.inOrder().map(example -> ExamplePair.of(example, view, store.summary()));
  }

  /** The glossary's translation of each term. One that is never translated has itself. */
  public Map<String, String> glossary() {
    return translations(store.snapshot().glossary().terms());
  }

  /** The same for the terms that stand in a text, in their order there. */
  public Map<String, String> glossaryTerms(String text) {
    return translations(store.snapshot().glossary().termsIn(Tokenizer.of(source()).tokenize(text)));
  }

  private static Map<String, String> translations(List<Glossary.Term> terms) {
    Map<String, String> found = new LinkedHashMap<>();
    terms.forEach(
        t -> found.put(t.source(), t instanceof Glossary.Fixed f ? f.target() : t.source()));
    return found;
  }

  /** Examples that have all the words in their source, or all in their target. */
  public List<ExamplePair> search(String words, int limit) {
    return search(words, null, null, limit);
  }

  /**
   * Examples that meet every condition that is not null, the most relevant first.
   *
   * @param words words that the source must all hold, or else the target
   * @param head the head word of a node of the source's tree
   * @param tag the part of speech of that word, or of any word if there is no head
   */
  public List<ExamplePair> search(
      @Nullable String words, @Nullable String head, @Nullable String tag, int limit) {
    requirePositive(limit);
    ExampleView view = store.examples();
    Stream<Example> found =
        words == null && head == null && tag == null
            ? Stream.of(Memory.TEAM, Memory.BACKGROUND).flatMap(view::inOrder).limit(limit)
            : view
                .index()
                .search(tokens(words, source()), tokens(words, target()), head, tag, limit)
                .stream();
    return found.map(example -> ExamplePair.of(example, view, store.summary())).toList();
  }

  /** The examples whose sources are closest to a text, the closest first. */
  public List<SimilarExample> similar(String text, int limit) {
    requirePositive(limit);
    return SimilarExample.find(store, Tokenizer.of(source()).tokenize(text), limit);
  }

  /** The counts and the imports. */
  public Statistics statistics() {
    return Statistics.of(store.summary(), store.bytes());
  }

  /** Writes the team's pairs in the format that the extension gives, and returns their number. */
  public int export(Path file) {
    return new Exporter(store, Memory.TEAM).export(file);
  }

  /** Writes line-aligned files with trees and links, and returns the number of pairs. */
  public int export(AlignedFiles files) {
    return new Exporter(store, Memory.TEAM).export(files);
  }

  /** Writes the background's pairs instead of the team's. */
  public int exportBackground(Path file) {
    return new Exporter(store, Memory.BACKGROUND).export(file);
  }

  /** The same as line-aligned files. */
  public int exportBackground(AlignedFiles files) {
    return new Exporter(store, Memory.BACKGROUND).export(files);
  }

  /** Verifies every file and row, and returns what is wrong: nothing for a sound store. */
  public List<String> check() {
    return store.writer().check(false);
  }

  /** The same, and rebuilds all that is derived if anything is wrong. Returns what was. */
  public List<String> repair() {
    return store.writer().check(true);
  }

  Store store() {
    return store;
  }

  private static @Nullable Sentence tokens(@Nullable String text, Language language) {
    return text == null ? null : Tokenizer.of(language).tokenize(text);
  }

  private static void requirePositive(int limit) {
    if (limit < 1) {
      throw new PrecedentException("the limit is " + limit + "; give 1 or more");
    }
  }
}
