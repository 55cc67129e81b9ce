package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.snapshot.Summary;
import org.precedent.store.record.Schema;

/** Processes that are killed, run out of room or compete, on a real store. */
class CrashIT {
  private static final int FIRST_PAIRS = 60;

  private final Killer killer = new Killer();
  private final Random random = killer.random;
  private Bases bases;
  private int serial;

  /** A command with what it does to the count of each source. */
  private record Change(List<String> arguments, Consumer<Map<String, Integer>> effect) {}

  @BeforeEach
  void start(@TempDir Path folder) {
    bases = new Bases(folder);
  }

  @Test
  void aKillLeavesTheOldStateOrTheNewAndEveryAcknowledgedAdd() throws Exception {
    bases.filled(FIRST_PAIRS);
    killer.repeat(
        Math.max(5, Killer.share(6)),
        kills -> {
          bases.open().add("Acknowledged " + serial++ + ".", "已确认。");
          return survives(nextChange(kills));
        });
  }

  private Change nextChange(int kills) {
    ExampleBase base = bases.open();
    List<ExamplePair> all = Bases.all(base);
    return switch (kills % 7) {
      case 0 -> importing(random.nextBoolean() ? 2 : base.statistics().examples() / 4);
      case 1 -> importing(5, "--background");
      case 2 -> {
        ExamplePair one = all.get(random.nextInt(all.size()));
        yield removing("--id", one.id(), List.of(one), "--purge");
      }
      case 5 -> new Change(List.of("train"), counts -> {});
      case 6 -> new Change(List.of("tune", "--rounds", "1", "--held-out", "8"), counts -> {});
      case 3 -> {
        String source = "Added " + serial++ + ".";
        yield new Change(List.of("add", source, "OK."), counts -> counts.put(source, 1));
      }
      default -> {
        ExamplePair one = all.get(random.nextInt(all.size()));
        List<ExamplePair> batch = all.stream().filter(e -> e.importId() > 1).toList();
        if (batch.isEmpty() || random.nextBoolean()) {
          yield removing("--id", one.id(), List.of(one));
        }
        int id = batch.get(batch.size() - 1).importId();
        yield removing("--import", id, batch.stream().filter(e -> e.importId() == id).toList());
      }
    };
  }

  private Change importing(int pairs, String... flags) {
    List<String> sources =
        IntStream.range(0, pairs).mapToObj(n -> "She sold " + serial++ + " books.").toList();
    Path file =
        bases.file("more.tsv", sources.stream().map(s -> s + "\t她卖了书。").toArray(String[]::new));
    return new Change(
        with(flags, "import", "--from", "en", "--to", "zh", file.toString()),
        counts -> sources.forEach(source -> counts.put(source, 1)));
  }

  private static Change removing(String option, int id, List<ExamplePair> gone, String... flags) {
    return new Change(
        with(flags, "remove", option, Integer.toString(id)),
        counts -> gone.forEach(example -> counts.remove(example.source())));
  }

  private static List<String> with(String[] flags, String... arguments) {
    return Stream.concat(Stream.of(arguments), Stream.of(flags)).toList();
  }

  /** Runs a change, verifies the store, and tells whether the kill came before the end. */
  private boolean survives(Change change) throws IOException {
    List<ExamplePair> before = Bases.all(bases.open());
    Summary old = bases.open().store().summary();

    boolean killed = killer.kill(bases.store, change.arguments());

    ExampleBase base = bases.open();
    Summary now = base.store().snapshot().summary();
    boolean done = !killed || now.revision() != old.revision();
    if (done) {
      Map<String, Integer> expected = counts(before);
      change.effect().accept(expected);
      assertThat(counts(Bases.all(base))).as("after %s", change.arguments()).isEqualTo(expected);
      assertThat(now.revision()).isEqualTo(old.revision() + 1);
    } else {
      assertThat(Bases.all(base)).as("after %s", change.arguments()).isEqualTo(before);
      assertThat(now).isEqualTo(old);
    }
    assertThat(base.check()).isEmpty();
    assertThat(bases.notes).as("a kill costs no rebuilding").isEmpty();
    if (killed) {
      killer.count(Killer.nameOf(change.arguments()), done);
    }
    return killed;
  }

  private static Map<String, Integer> counts(List<ExamplePair> examples) {
    return examples.stream().collect(Collectors.toMap(ExamplePair::source, ExamplePair::count));
  }

  @Test
  void aKilledFirstImportLeavesNoStoreOrAWholeOne(@TempDir Path folder) throws IOException {
    for (int round = 0; round <= Killer.share(1) / 2; round++) {
      bases = new Bases(Files.createDirectory(folder.resolve("round" + round)));
      Killer.Moment moment = round % 2 == 0 ? Killer.Moment.COMMITTING : Killer.Moment.LOCKED;
      killer.kill(bases.store, importing(3).arguments(), moment);

      int imported = ExampleBase.exists(bases.store) ? 3 : 0;
      assertThat(Bases.all(bases.filled(0))).hasSize(imported + 4);
      assertThat(bases.open().check()).isEmpty();
    }
  }

  @Test
  @EnabledIfSystemProperty(named = Killer.KILLS, matches = ".+", disabledReason = "slow")
  void aKilledMigrationLosesNothing(@TempDir Path folder) throws Exception {
    Path expected = folder.resolve("expected.tsv");
    StoreFixtureTest.unpack("store-v1.tsv.gz", expected);
    killer.repeat(
        Killer.share(1),
        kills -> {
          bases = new Bases(Files.createDirectory(folder.resolve("round" + serial++)));
          Files.createDirectory(bases.store);
          StoreFixtureTest.unpack("store-v1.mv.db.gz", bases.record());

          boolean killed = killer.kill(bases.store, List.of("stats"));

          if (killed) {
            killer.count("migration", Schema.versionOf(bases.record()) == Schema.VERSION);
          }
          bases.open().export(folder.resolve("found.tsv"));
          assertThat(folder.resolve("found.tsv")).hasSameBinaryContentAs(expected);
          assertThat(bases.open().check()).isEmpty();
          return killed;
        });
  }

  @Test
  void twoProcessesTakeTurnsWhileAReaderSeesOnlyWholeImports() throws IOException {
    ExampleBase reader = bases.filled(0);
    Path first = bases.file("a.tsv", "One.\t一。", "Two.\t二。");
    Path second = bases.file("b.tsv", "Three.\t三。", "Four.\t四。");
    Set<Integer> seen = new HashSet<>();
    try (ChildProcess one = new ChildProcess(bases.store, "import", first.toString());
        ChildProcess two = new ChildProcess(bases.store, "import", second.toString())) {
      while (one.isAlive() || two.isAlive()) {
        seen.add(reader.store().snapshot().corpus().size());
        LockSupport.parkNanos(5_000_000);
      }
      assertThat(one.exitStatus()).as(one.output()).isZero();
      assertThat(two.exitStatus()).as(two.output()).isZero();
    }

    assertThat(seen).contains(4).isSubsetOf(4, 6, 8);
    assertThat(Bases.all(reader)).hasSize(8);
    assertThat(bases.notes).isEmpty();
    assertThat(reader.check()).isEmpty();
  }

  @Test
  void whileAnSqlClientHoldsTheDatabaseReadersGoOnAndWritersSaySo() throws Exception {
    bases.filled(0);
    try (Connection client = bases.connect()) {
      client.createStatement().execute("CREATE TABLE own (note VARCHAR); CHECKPOINT SYNC");
      try (ChildProcess reader = new ChildProcess(bases.store, "query", "coffee");
          ChildProcess writer = new ChildProcess(bases.store, "remove", "--id", "1")) {
        assertThat(reader.exitStatus()).as(reader.output()).isZero();
        assertThat(writer.exitStatus()).isEqualTo(1);
        assertThat(writer.output()).contains("open in another program");
      }
    }
    bases.open().train();
    assertThat(bases.sql("SELECT COUNT(*) FROM own"))
        .as("the user's table stays")
        .containsOnly("0");
  }

  @Test
  void translatingLoadsNoSqlLibrary() throws IOException {
    bases.filled(0).add("Good night.", "晚安。");
    List<String> verbose = List.of("env", "JAVA_TOOL_OPTIONS=-verbose:class");
    try (ChildProcess child =
        new ChildProcess(verbose, bases.store, List.of("translate", "Good night."))) {
      assertThat(child.exitStatus()).isZero();
      assertThat(child.output().lines())
          .anyMatch(line -> line.contains("org.precedent.snapshot.Snapshot"))
          .noneMatch(line -> line.matches(".* org\\.(h2|jooq|flywaydb)\\..*"));
    }
  }

  @Test
  void aWriteThatFindsNoRoomSaysSoAndLeavesTheStoreIntact() throws IOException {
    List<ExamplePair> before = Bases.all(bases.filled(FIRST_PAIRS));
    // No file may grow past the size that the database has now. The unit is 512 bytes.
    String limit = "ulimit -f " + Files.size(bases.record()) / 512 + " && exec \"$@\"";
    for (List<String> arguments : List.of(List.of("add", "Hi.", "Hello."), List.of("train"))) {
      try (ChildProcess child =
          new ChildProcess(List.of("sh", "-c", limit, "sh"), bases.store, arguments)) {
        assertThat(child.exitStatus()).as(child.output()).isEqualTo(1);
        assertThat(child.output()).contains("cannot write").doesNotContain("Exception");
      }
      assertThat(Bases.all(bases.open())).isEqualTo(before);
    }
    assertThat(bases.open().check()).isEmpty();
  }
}
