package org.precedent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
  @TempDir Path folder;

  @Test
  void mapsBackWhatWasWritten() {
    int[] many = IntStream.range(0, 50_001).toArray();
    Path file = folder.resolve("model");
    ModelWriter.write(file, "test/1", 9, w -> w.ints(many).strings(List.of("书", "", "书")).floats());
    ModelReader reader = ModelReader.open(file, "test/1");
    assertThat(reader.revision()).isEqualTo(9);
    assertThat(reader.ints()).isEqualTo(IntBuffer.wrap(many));
    StringTable strings = reader.strings();
    assertThat(List.of(strings.indexOf("书"), strings.indexOf(""), strings.indexOf("x")))
        .containsExactly(2, 1, -1);
    assertThat(reader.floats().limit()).isZero();
    assertThatThrownBy(() -> ModelReader.open(file, "test/2"))
        .isInstanceOf(DamagedFileException.class);
  }

  @Test
  void noticesEveryFlippedBitAndEveryTruncation() throws IOException {
    Path file = folder.resolve("model");
    ModelWriter.write(file, "test/1", 1, writer -> writer.ints(1, 2, 3));
    byte[] sound = Files.readAllBytes(file);
    for (int offset = 0; offset < sound.length; offset++) {
      byte[] flipped = sound.clone();
      flipped[offset] ^= (byte) (1 << offset % 8);
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, offset))) {
        Path copy = Files.write(Files.createTempFile(folder, "damaged", ""), damaged);
        assertThatThrownBy(() -> ModelReader.open(copy, "test/1"))
            .isInstanceOf(DamagedFileException.class);
      }
    }
  }
}
