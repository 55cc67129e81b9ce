package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.project.Workspace;

/** Memory must not grow with the drafts made, nor as the files times the record. */
@Timeout(600)
class SmallHeapIT {
  @TempDir Path folder;

  @Test
  void aDraftKeepsNothingOfItsSearch() throws Exception {
    List<String> words =
        Files.readAllLines(Path.of("phrasebook/de/basics.tsv")).stream()
            .map(line -> line.substring(0, line.indexOf('\t')))
            .filter(source -> source.matches("[A-Za-z ]+"))
            .toList();
    ObjectNode sources = JsonNodeFactory.instance.objectNode();
    for (int key = 0; key < 2_000; key++) {
      sources.put("k" + key, words.get(key % words.size()) + " or " + words.get(key / 7));
    }
    Path input = Files.writeString(folder.resolve("en.json"), sources.toString());
    Path store = folder.resolve("store");
    Run.of("import", "--store", store, "--from", "en", "--to", "de", "phrasebook/de/basics.tsv")
        .result();

    assertThat(
            inSmallHeap(
                "translate", "--store", store, "-i", input, "-o", folder.resolve("de.json")))
        .contains("2,000");
  }

  @Test
  void theRecordIsReadOnceForAllFiles() throws Exception {
    Workspace work = new Workspace(folder);
    for (int page = 0; page < 2_000; page++) {
      ObjectNode english = JsonNodeFactory.instance.objectNode();
      ObjectNode german = JsonNodeFactory.instance.objectNode();
      for (int key = 0; key < 10; key++) {
        english.put("k" + key, "Open page " + (page * 10 + key));
        german.put("k" + key, "Seite " + (page * 10 + key) + " öffnen");
      }
      work.write("l/en/" + page + ".json", english.toString());
      work.write("l/de/" + page + ".json", german.toString());
    }
    for (int run = 0; run < 2; run++) {
      assertThat(inSmallHeap("sync", work.root, "--store", folder.resolve("stores")))
          .contains("20,000 reviewed");
    }
    assertThat(inSmallHeap("lint", work.root)).contains("0 errors");
  }

  private static String inSmallHeap(Object... arguments) throws Exception {
    Process process = Run.start("-Xmx512m", arguments);
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
      return output;
    } finally {
      process.destroyForcibly();
    }
  }
}
