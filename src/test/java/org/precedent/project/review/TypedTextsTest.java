package org.precedent.project.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TypedTextsTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void onlyItsOwnerCanReadWhatWasTyped(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("typed/de.json");

    new TypedTexts(file).put(List.of(new RowText("1", "", List.of("Geheim"))));

    assertThat(Files.readString(file)).contains("Geheim");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(Files.getPosixFilePermissions(file.getParent()))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }
}
