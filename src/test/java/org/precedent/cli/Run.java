package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One run of the command line, inside this process. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    return with(Map.of(), input, arguments);
  }

  static Run with(Map<String, String> environment, String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status = Main.run(new Console(in, out, err, environment, false), strings(arguments));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Starts the command line in a process of its own, whose two outputs are joined. */
  static Process start(String javaOption, Object... arguments) throws IOException {
    return command(javaOption, arguments).start();
  }

  static ProcessBuilder command(String javaOption, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(javaOption, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(strings(arguments)));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  static String[] strings(Object... arguments) {
    return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
  }

  /** The standard output of a run that must have succeeded. */
  String result() {
    assertThat(status).as(err).isZero();
    return out;
  }

  List<String> lines() {
    return result().lines().toList();
  }

  JsonNode json() {
    return parse(result());
  }

  List<JsonNode> jsonLines() {
    return lines().stream().map(Run::parse).toList();
  }

  /** The message of a run that must have ended with this status, no result and no stack trace. */
  String error(int expectedStatus) {
    assertThat(status).as(err).isEqualTo(expectedStatus);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ", "internal error");
    return err;
  }

  private static JsonNode parse(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + text, e);
    }
  }
}
