package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.formats.Limits;

class TranslateCommandTest {
  private static final String STORED = "Anna bought a red bicycle.";
  private static final String STORED_TRANSLATION = "安娜买了一辆红色的自行车。";
  private static final String NEW = "My sister bought a red bicycle.";

  @TempDir Path folder;

  private static Run translate(String input, Object... arguments) {
    return Run.with(
        Map.of("PRECEDENT_STORE", DemoStore.SHARED.toString()),
        input,
        Stream.concat(Stream.of("translate"), Stream.of(arguments)).toArray());
  }

  @Test
  void writesOneLineForEachInOrderOnAnyNumberOfThreads() throws IOException {
    String input =
        STORED
            + "\r\n\n"
            + Files.readString(Path.of("examples/sentences.en"))
            + "a ||| <s> ( 😀\u2028b\n\n"
            + NEW;
    List<String> lines = translate(input, "--threads", 4).lines();
    assertThat(lines).hasSameSizeAs(input.lines().toList()).startsWith(STORED_TRANSLATION, "");
    assertThat(lines.get(lines.size() - 3)).contains("|", "<s>", "😀");
    assertThat(lines.get(lines.size() - 1)).contains("姐姐", "自行车").doesNotContain(" ");
    assertThat(translate(input, "--threads", 1).lines()).isEqualTo(lines);
    assertThat(translate("").result()).isEmpty();
  }

  @Test
  void argumentsAreTextWhateverTheyStartWith() {
    assertThat(translate("", "@pom.xml", "${HOME}", "", "--", "--force").lines())
        .containsExactly("@pom.xml", "${HOME}", "", "--force");
  }

  @Test
  void jsonCitesTrulyAndItsFeaturesAddUpToTheScore() {
    JsonNode json = translate(NEW, "--json", "--explain").json();
    assertThat(json.get("engine").asText()).isEqualTo("tsc");
    assertThat(json.get("confidence").asDouble()).isBetween(0.0, 1.0);
    assertThat(json.get("steps")).isNotEmpty();
    double sum =
        json.get("features").properties().stream()
            .mapToDouble(
                f -> f.getValue().asDouble() * json.get("weights").get(f.getKey()).asDouble())
            .sum();
    assertThat(sum).isCloseTo(json.get("score").asDouble(), within(0.01));
    assertThat(json.get("pieces")).isNotEmpty();
    for (JsonNode piece : json.get("pieces")) {
      String target = piece.get("target").asText();
      assertThat(NEW.substring(piece.get("sourceStart").asInt(), piece.get("sourceEnd").asInt()))
          .isEqualTo(piece.get("source").asText());
      assertThat(
              json.get("translation")
                  .asText()
                  .substring(piece.get("targetStart").asInt(), piece.get("targetEnd").asInt()))
          .isEqualTo(target);
      JsonNode cited =
          Run.of("query", "--store", DemoStore.SHARED, "--id", piece.get("example"), "--json")
              .json();
      assertThat(cited.get("target").asText()).contains(target);
    }
  }

  @Test
  void explainsInWords() {
    assertThat(translate(NEW, "--explain").result())
        .contains("Matched forest", "example #", "Examples", "Features");
    assertThat(translate(STORED, "--explain").result()).contains("stored translation", "#1");
  }

  @Test
  void nbestStaysOnOneLine() {
    List<String> best = translate(NEW).lines();
    List<String> lines = translate(NEW + "\n\n", "--nbest", 3).lines();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0).split("\t")).hasSize(3).doesNotHaveDuplicates().startsWith(best.get(0));
    assertThat(translate(NEW, "--nbest", 3, "--json").json().get("nbest")).hasSize(3);
  }

  @Test
  void doubtfulLinesStayEmpty() {
    String input = "Quokkas snorkel ubiquitously\n" + STORED;
    assertThat(translate(input, "--min-confidence", 0.9).lines())
        .containsExactly("", STORED_TRANSLATION);
    assertThat(
            translate(input, "--min-confidence", 0.9, "--json")
                .jsonLines()
                .get(0)
                .get("translation")
                .asText())
        .isEmpty();
    assertThat(translate("", "--min-confidence", 90).error(2)).contains("0 to 1");
  }

  @Test
  void anOutputFileIsReplacedOnlyOnSuccessAndKeepsItsLinksAndPermissions() throws IOException {
    Path input = Files.writeString(folder.resolve("in.en"), STORED + "\n");
    Path output = Files.writeString(folder.resolve("out.zh"), "precious");
    Files.setPosixFilePermissions(output, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.zh"), output);

    translate(NEW + "\n" + "x".repeat(Limits.LINE_LENGTH + 9), "-o", link).error(1);
    assertThat(output).hasContent("precious");
    assertThat(translate("", "-i", input, "-o", input).error(1)).contains("replace the input");
    assertThat(translate("", "-i", input, "-o", link).error(1)).contains("--force");
    assertThat(output).hasContent("precious");

    assertThat(translate("", "-i", input, "-o", link, "--force").result()).isEmpty();
    assertThat(translate("", "-i", input, "-o", link).result()).as("the same again").isEmpty();
    assertThat(Files.readString(output)).isEqualTo(STORED_TRANSLATION + "\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(output)))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.en", "out.zh", "link.zh");

    translate(STORED, "-o", folder.resolve("new/out")).result();
    assertThat(folder.resolve("new/out")).hasContent(STORED_TRANSLATION);
  }

  @Test
  void preTranslatesACatalogueAndNumbersArgumentsOnlyWhereItsFormatCan() throws IOException {
    Path catalogue =
        Files.writeString(
            folder.resolve("new.po"),
            Files.readString(Path.of("examples/new.po"))
                + "\n#, python-format\nmsgid \"Found %d pictures in %s.\"\nmsgstr \"\"\n");
    assertThat(
            translate("", "-i", catalogue, "-o", catalogue, "--json").json().get("filled").asInt())
        .isEqualTo(8);
    String filled = Files.readString(catalogue);
    int python = filled.indexOf("python-format");
    assertThat(filled.substring(0, python)).contains("退出(_Q)", "#, fuzzy", "# Precedent:", "%2$s");
    assertThat(filled.substring(python)).containsPattern("msgstr .*%d.*%s").doesNotContain("$");
    assertThat(translate("", "-i", "examples/new.po").result()).contains("保存项目(_S)");
  }

  @Test
  @Timeout(300)
  void answersEachLineBeforeTheNextArrivesAndStopsWhenCancelled() throws IOException {
    PipedOutputStream typed = new PipedOutputStream();
    PipedOutputStream out = new PipedOutputStream();
    BufferedReader answers =
        new BufferedReader(new InputStreamReader(new PipedInputStream(out), UTF_8));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new PipedInputStream(typed), out, err, Map.of(), false);
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> Main.run(console, Run.strings("translate", "--store", DemoStore.SHARED)));
    for (int line = 0; line < 2; line++) {
      typed.write((STORED + "\n").getBytes(UTF_8));
      typed.flush();
      assertThat(answers.readLine()).isEqualTo(STORED_TRANSLATION);
    }
    console.cancel();
    assertThat(status.join()).isEqualTo(130);
    assertThat(err.toString(UTF_8)).contains("interrupted");
    typed.close();
  }
}
