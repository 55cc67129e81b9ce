package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.precedent.draft.DraftOptions;
import org.precedent.formats.TextPair;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.Standing;
import org.precedent.project.BulkAcceptance;
import org.precedent.project.Sync;
import org.precedent.project.TranslationFile;
import org.precedent.project.Workspace;
import org.precedent.text.Lists;

/**
 * Random work on a project in a real git repository. Whatever happens, Precedent removes no text of
 * a person's, and counts or learns as reviewed only what a person wrote or accepted. The property
 * {@code precedent.histories} asks for more histories.
 */
class GitHistoryTest {
  private static final int STEPS = 40;
  private static final List<String> VERBS = List.of("Open", "Close", "Print");
  private static final List<String> NOUNS = List.of("file", "page", "link");

  /** Each text that a person wrote or accepted, on any branch, with the number of its message. */
  private final Set<List<String>> approved = new HashSet<>();

  /** Each text that a person typed or touched, just as they left it. */
  private final Set<List<String>> typed = new HashSet<>();

  private final List<String> steps = new ArrayList<>();
  private Random random;
  private Repository repository;
  private Workspace work;
  private Path stores;
  private int serial;
  private boolean killed;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("precedent.histories", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noTextIsLostAndNoDraftIsPromoted(int seed, @TempDir Path folder) throws IOException {
    random = new Random(seed * 7919L);
    work = new Workspace(folder);
    stores = folder.resolve("stores");
    repository = Repository.init(work.root);
    // Drafts that are written into the files are the ones that could pass for reviewed.
    work.write("precedent.toml", "write-drafts = " + (seed % 3 != 2) + "\n");
    work.write(
        "app.properties",
        "k0=Open the file\nk1=Close the page\nk2=Print the link\nk3=Open the page\n");
    work.write("app_de.properties", "");
    translate("k0", "Datei öffnen");
    translate("k1", "Seite schließen");
    serial = 3;
    // Only the first history pays for a second process.
    killed = seed > 0;
    repository.commit();
    repository.git("branch", "other");

    for (int step = 0; step < STEPS; step++) {
      assertThatCode(this::step).as("after %s", steps).doesNotThrowAnyException();
      for (FileEntry entry : work.open().entries()) {
        if (entry.standing() == Standing.REVIEWED) {
          assertThat(approved)
              .as("%s after %s", entry.key(), steps)
              .contains(approval(entry.key(), entry.unit().translations().get(0)));
        }
      }
    }
    assertThat(steps).contains("sync");
  }

  private void step() throws IOException {
    List<String> names =
        List.of(
            "sync",
            "sync",
            "sync",
            "redraft",
            "add",
            "add",
            "translate",
            "reword",
            "punctuate",
            "accept",
            "rename key",
            "rename files",
            "commit",
            "switch",
            "switch",
            "merge",
            "revert",
            "restore",
            "lose cache",
            "kill");
    String name = names.get(random.nextInt(names.size()));
    steps.add(name);
    String key = any(List.copyOf(read(source()).keySet()));
    switch (name) {
      case "sync", "redraft" -> keepingPeoplesTexts(() -> sync(name.equals("redraft")));
      case "add" -> put(source(), "k" + ++serial, sentence());
      case "translate" -> translate(key, "Fassung Nummer" + ++serial);
      case "reword" -> put(source(), key, sentence());
      case "punctuate" ->
          Optional.ofNullable(read(german()).get(key)).ifPresent(text -> type(key, text + "!"));
      case "accept" -> accept(key);
      case "rename key" -> renameKey(key, "k" + number(key) + "_" + ++serial);
      case "rename files" -> renameFiles("app" + ++serial);
      case "commit" -> repository.commit();
      case "switch" -> {
        repository.commit();
        repository.git("checkout", otherBranch());
      }
      case "merge" ->
          combine("merge", "--no-edit", "-X", any(List.of("ours", "theirs")), otherBranch());
      case "revert" -> combine("revert", "--no-edit", "HEAD");
      case "restore" ->
          repository.attempt("checkout", any(List.of("HEAD", "HEAD~1")), "--", german());
      case "lose cache" -> FileUtils.deleteDirectory(stores.toFile());
      default -> keepingPeoplesTexts(this::kill);
    }
  }

  private void translate(String key, String text) {
    approved.add(approval(key, text));
    type(key, text);
  }

  private void type(String key, String text) {
    typed.add(List.of(number(key), text));
    put(german(), key, text);
  }

  /**
   * What was accepted counts only where it is reviewed, since another branch may have it as a
   * draft.
   */
  private void keepingPeoplesTexts(Runnable command) {
    Map<String, String> peoples = read(german());
    TranslationFile file = work.open();
    peoples
        .entrySet()
        .removeIf(
            entry ->
                !typed.contains(List.of(number(entry.getKey()), entry.getValue()))
                    && file.entry(entry.getKey())
                        .filter(it -> !it.has(Standing.REVIEWED))
                        .isPresent());
    command.run();
    assertThat(read(german())).containsAllEntriesOf(peoples);
  }

  private void sync(boolean redraft) {
    new Sync(
            work.project(),
            stores,
            List.of(),
            DraftOptions.DEFAULT.withRedraft(redraft),
            work.settings())
        .run(report -> assertThat(report.problems()).isEmpty());
    List<String> learned = new ArrayList<>(Lists.map(work.open().pairs(), TextPair::target));
    if (ExampleBase.exists(stores.resolve("de"))) {
      ExampleBase.open(stores.resolve("de"))
          .examples()
          .map(ExamplePair::target)
          .forEach(learned::add);
    }
    assertThat(learned)
        .map(GitHistoryTest::words)
        .isSubsetOf(approved.stream().map(pair -> pair.get(1)).toList());
  }

  /** Kills a real sync as soon as it has begun to save. */
  private void kill() {
    if (killed) {
      return;
    }
    killed = true;
    put(source(), "k" + ++serial, sentence());
    File record = work.root.resolve(".precedent/de.jsonl").toFile();
    long size = record.length();
    try (ChildProcess child = new ChildProcess(stores, "sync", work.root.toString())) {
      child.runUntil(() -> record.length() != size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void accept(String key) {
    if (BulkAcceptance.of(Set.of(key)).run(work.project().files(), work).keys().contains(key)) {
      approved.add(approval(key, read(german()).get(key)));
    }
  }

  /** A merge or a revert that git cannot finish is given up. */
  private void combine(String... command) {
    repository.commit();
    String before = repository.git("rev-parse", "HEAD").strip();
    if (repository.attempt(command).getExitValue() != 0
        || !names().equals(List.of(source(), german()))) {
      repository.attempt(command[0], "--abort");
      repository.git("reset", "--hard", before);
    }
  }

  private void renameKey(String key, String renamed) {
    for (String file : names()) {
      work.write(file, work.read(file).replaceAll("(?m)^" + key + "=", renamed + "="));
    }
  }

  private void renameFiles(String stem) throws IOException {
    for (String file : names()) {
      Files.move(work.root.resolve(file), work.root.resolve(file.replaceFirst("app\\d*", stem)));
    }
  }

  private void put(String file, String key, String text) {
    Map<String, String> entries = read(file);
    entries.put(key, text);
    work.write(
        file, entries.entrySet().stream().map(entry -> entry + "\n").collect(Collectors.joining()));
  }

  private Map<String, String> read(String file) {
    Map<String, String> entries = new LinkedHashMap<>();
    work.read(file)
        .lines()
        .map(line -> line.split("=", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> entries.put(parts[0], parts[1]));
    return entries;
  }

  private List<String> names() {
    return Stream.of(work.root.toFile().list())
        .filter(name -> name.matches("app.*\\.properties"))
        .sorted()
        .toList();
  }

  private String source() {
    return names().stream().findFirst().orElse("");
  }

  private String german() {
    return source().replace(".properties", "_de.properties");
  }

  private String otherBranch() {
    return repository.git("branch", "--show-current").strip().equals("main") ? "other" : "main";
  }

  private String sentence() {
    return any(VERBS) + " the " + any(NOUNS);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> approval(String key, String text) {
    return List.of(number(key), words(text));
  }

  /** A key keeps its message's number when it is renamed. */
  private static String number(String key) {
    return key.replaceAll("^k|_.*", "");
  }

  private static String words(String text) {
    return text.replace("!", "");
  }
}
