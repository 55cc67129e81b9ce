package org.precedent.platforms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.zeroturnaround.exec.ProcessExecutor;

/** A platform's own parser or compiler, which says what a user would see of each file. */
interface Tool {
  /** The texts of a file, with "Ann" for their argument, or else why the file is refused. */
  record Shown(List<String> texts, String refusal) {
    boolean isRefused() {
      return !refusal.isEmpty();
    }
  }

  List<Shown> show(List<Path> files) throws Exception;

  /**
   * A script in src/test/platforms. For each file it prints a line of JSON: an array of texts, or a
   * string with the refusal.
   */
  static Tool script(String command) {
    return files -> {
      List<String> words = new ArrayList<>(List.of(command.split(" ")));
      files.forEach(file -> words.add(file.toString()));
      String output =
          new ProcessExecutor(words)
              .directory(Path.of("src/test/platforms").toFile())
              .environment("LC_ALL", "C.UTF-8")
              .redirectError(System.err)
              .readOutput(true)
              .exitValueNormal()
              .timeout(5, TimeUnit.MINUTES)
              .execute()
              .outputString(UTF_8.name());
      List<Shown> all = new ArrayList<>();
      for (String json : output.split("\n")) {
        JsonNode line = new ObjectMapper().readTree(json);
        List<String> texts = new ArrayList<>();
        line.forEach(text -> texts.add(text.asText()));
        all.add(new Shown(texts, line.asText()));
      }
      assertThat(all).hasSameSizeAs(files);
      return all;
    };
  }
}
