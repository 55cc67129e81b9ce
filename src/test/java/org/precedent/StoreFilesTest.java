package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.io.AtomicFiles;

/** Owners, modes, links and the size of files. */
@DisabledOnOs(OS.WINDOWS)
class StoreFilesTest {
  private Path folder;
  private Bases bases;

  @BeforeEach
  void start(@TempDir Path temporary) {
    folder = temporary;
    bases = new Bases(folder);
  }

  /** Gives a file an unusual mode and, where the tests run as root, another owner and group. */
  private static void giveAway(Path file) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 4321);
      Files.setAttribute(file, "unix:gid", 8765);
    }
  }

  private static Map<String, Object> access(Path file) throws IOException {
    return Files.readAttributes(file, "unix:uid,gid,mode");
  }

  @Test
  void trainingKeepsTheRecordsOwnerAndModeAndGivesThemToTheOtherFiles() throws IOException {
    ExampleBase base = bases.filled(0);
    giveAway(bases.record());
    Map<String, Object> wanted = access(bases.record());

    base.train();

    for (Path file : bases.fingerprint().keySet()) {
      assertThat(access(file)).as("%s", file).isEqualTo(wanted);
    }
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(bases.store.resolve("derived"))))
        .isEqualTo("rwxrwx---");
  }

  @Test
  void aLinkedRecordStaysLinkedEvenIfCopyingIntoItIsCutShort() throws IOException {
    ExampleBase base = bases.filled(0);
    Path real = Files.move(bases.record(), folder.resolve("elsewhere.mv.db"));
    Files.createSymbolicLink(bases.record(), real);
    Path hard = Files.createLink(folder.resolve("hard.mv.db"), real);

    base.train();
    assertThat(bases.record()).isSymbolicLink();
    assertThat(Files.isSameFile(hard, bases.record())).isTrue();

    Files.copy(real, bases.store.resolve("successor.mv.db"));
    Files.writeString(real, "half written");
    assertThat(bases.open().add("Good night.", "晚安。")).isEqualTo(5);
    assertThat(bases.open().check()).isEmpty();
    assertThat(bases.notes).isEmpty();
  }

  @Test
  void aUsersFileKeepsItsOwnerModeAndLinks() throws IOException {
    Path file = bases.file("de.po", "a long old text");
    giveAway(file);
    Map<String, Object> wanted = access(file);
    Path soft = Files.createSymbolicLink(folder.resolve("soft.po"), file);
    AtomicFiles.write(soft, out -> out.write(new byte[] {'1', '2'}));
    assertThat(file).hasContent("12");

    assertThat(access(file)).isEqualTo(wanted);
    assertThat(folder.toFile().list()).containsOnly("de.po", "soft.po");
    Files.delete(file);
    assertThatThrownBy(() -> AtomicFiles.write(soft, out -> {}))
        .hasMessageContaining("missing file");
  }

  @Test
  void aReadOnlyFileIsNotReplaced() throws IOException {
    Path file = bases.file("de.po", "kept");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    Path link = Files.createSymbolicLink(folder.resolve("link.po"), file);

    for (Path name : List.of(file, link)) {
      assertThatThrownBy(() -> AtomicFiles.write(name, out -> out.write('1')))
          .hasMessageContaining(name + ": it is read-only");
    }
    assertThat(file).hasContent("kept");
  }

  @Test
  void onlyItsOwnerCanReadAStore() throws IOException {
    bases.filled(0).add("Good night.", "晚安。");

    assertThat(List.of(bases.store, bases.record(), bases.store.resolve("derived")))
        .allSatisfy(path -> assertThat(mode(path)).endsWith("------"));
  }

  @Test
  void aStoreInASharedFolderHidesItsTextsAndLeavesTheFolderOpen() throws IOException {
    Files.setPosixFilePermissions(
        Files.createDirectory(bases.store), PosixFilePermissions.fromString("rwxrwxrwx"));
    bases.filled(0).train();

    assertThat(mode(bases.store)).isEqualTo("rwxrwxrwx");
    assertThat(List.of(bases.record(), bases.store.resolve("derived")))
        .allSatisfy(path -> assertThat(mode(path)).endsWith("------"));
  }

  private static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  @Test
  void aWriteClearsWhatAKilledOneLeftLongAgoAndNothingElse() throws IOException {
    String recent = "." + UUID.randomUUID() + ".part";
    bases.file(recent, "still being written");
    for (String name : List.of("." + UUID.randomUUID() + ".part", ".mine.part")) {
      Files.setLastModifiedTime(bases.file(name, "old"), FileTime.fromMillis(1000));
    }

    AtomicFiles.write(folder.resolve("de.po"), out -> out.write('1'));

    assertThat(folder.toFile().list()).containsOnly("de.po", recent, ".mine.part");
  }

  @Test
  void aRecordWithMuchDeadSpaceIsCompactedByTheNextCorrection() throws Exception {
    bases.filled(0);
    long fresh = bases.open().statistics().bytes();
    long noise = fresh + (1 << 20);
    bases.sql(
        "CREATE TABLE dead AS SELECT SECURE_RAND(1000) FROM SYSTEM_RANGE(0, " + noise / 1000 + ")");
    bases.sql("DROP TABLE dead");
    assertThat(bases.open().statistics().bytes()).isGreaterThan(2 * fresh);

    bases.open().add("Good night.", "晚安。");

    assertThat(bases.open().statistics().bytes()).isLessThan(2 * fresh);
    assertThat(bases.open().check()).isEmpty();
  }
}
