package org.precedent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.metrics.Chrf;
import org.precedent.project.Workspace;
import org.precedent.text.message.Validation;

/**
 * Syncs a project against Ollama and llama.cpp. Their model can translate only by luck, so an
 * accepted answer counts as junk unless it is close to the phrasebook's translation. {@code
 * MODEL_SERVERS} names the folder that {@code .ci/model-servers.sh} filled.
 */
@EnabledIfEnvironmentVariable(named = "MODEL_SERVERS", matches = ".+")
@Timeout(1800)
class ModelServersIT {
  private static final int REVIEWED = 1000;
  private static final double CLOSE = 60;
  private static final String KEY = "test-key-0123456789";

  private final Path installed = Path.of(System.getenv("MODEL_SERVERS"));
  private final List<Process> started = new ArrayList<>();
  @TempDir private Path folder;
  private final Map<String, String> references = new HashMap<>();
  private String url = "";

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
  }

  /** Ollama converts the model for both servers. */
  @BeforeEach
  void startOllama() throws Exception {
    Map<String, String> ollama =
        Map.of(
            "OLLAMA_HOST",
            "127.0.0.1:" + freePort(),
            "OLLAMA_MODELS",
            folder.resolve("models").toString(),
            "OLLAMA_NO_CLOUD",
            "1",
            "HOME",
            folder.toString());
    url = "http://" + ollama.get("OLLAMA_HOST");
    await(start(ollama, "ollama", "serve"), url);
    assertThat(start(ollama, "ollama", "create", "tiny", "--quantize", "q8_0").waitFor())
        .as(log())
        .isZero();
  }

  @Test
  void ollamasJunkIsRejected() throws IOException {
    Workspace work = project(32);
    assertThat(sync(work, "absent", "").error(1)).contains("404", "--llm-model");
    assertThat(check(work, ""))
        .as("the share of junk that is rejected")
        .isGreaterThanOrEqualTo(0.95);
  }

  @Test
  void llamaCppIsUnderstoodToo() throws Exception {
    String port = String.valueOf(freePort());
    url = "http://127.0.0.1:" + port;
    await(
        start(
            Map.of(),
            "llama-server",
            "--model",
            convertedModel(),
            "--host",
            "127.0.0.1",
            "--port",
            port,
            "--api-key",
            KEY,
            "--chat-template",
            "chatml",
            "--ctx-size",
            "4096",
            "--parallel",
            "1",
            "--threads",
            "1"),
        url + "/health");
    Workspace work = project(3);
    assertThat(sync(work, "tiny", "wrong").error(1)).contains("401", "PRECEDENT_LLM_KEY");
    check(work, KEY);
  }

  /** No file breaks, and a second sync asks nothing. Returns the share of junk that is rejected. */
  private double check(Workspace work, String key) throws IOException {
    List<?> reviewed =
        work.open().pairs().stream().map(pair -> pair.source() + pair.target()).toList();
    JsonNode summary = sync(work, "tiny", key).json().path("llm");
    System.out.println(summary);
    assertThat(summary.path("unanswered").asInt()).as(log()).isZero();
    assertThat(summary.path("completionTokens").asInt()).isPositive();

    assertThat(work.open().pairs()).map(pair -> pair.source() + pair.target()).isEqualTo(reviewed);
    assertThat(work.open().entries())
        .hasSizeGreaterThan(REVIEWED)
        .flatMap(FileEntry::forms)
        .allMatch(form -> Validation.passes(form.message(), form.text()));
    int acceptedJunk = 0;
    for (FileEntry entry : work.open().entries()) {
      FormState form = entry.forms().get(0);
      if (form.draft().filter(draft -> draft.origin().isOutside()).isPresent()) {
        double chrf = Chrf.of(form.text(), references.get(form.message().text()));
        System.out.printf(
            "accepted, chrF %.0f: %s -> %s%n", chrf, form.message().text(), form.text());
        acceptedJunk += chrf < CLOSE ? 1 : 0;
      }
    }
    assertThat(sync(work, "tiny", key).json().at("/llm/requests").asInt(-1)).isZero();
    double rejected =
        summary.path("faults").properties().stream().mapToInt(it -> it.getValue().asInt()).sum();
    System.out.printf("junk: %.0f rejected, %d accepted%n", rejected, acceptedJunk);
    return rejected / (rejected + acceptedJunk);
  }

  /** A team's catalogue, made of strings of the phrasebook. It lacks a few. */
  private Workspace project(int missing) throws IOException {
    List<String[]> pairs =
        Files.readAllLines(Path.of("phrasebook/de/basics.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(sides -> sides.length == 2)
            .collect(Collectors.toCollection(ArrayList::new));
    pairs.forEach(pair -> references.put(pair[0], pair[1]));
    Collections.shuffle(pairs, new Random(1));
    ObjectNode english = JsonNodeFactory.instance.objectNode();
    ObjectNode german = english.objectNode();
    for (int index = 0; index < REVIEWED + missing; index++) {
      english.put("m" + index, pairs.get(index)[0]);
      if (index < REVIEWED) {
        german.put("m" + index, pairs.get(index)[1]);
      }
    }
    Workspace work = new Workspace(folder);
    work.write("precedent.toml", "phrasebook = false\nwrite-drafts = true\n");
    work.write("en.json", english.toPrettyString());
    work.write("de.json", german.toPrettyString());
    return work;
  }

  private Run sync(Workspace work, String model, String key) {
    return Run.with(
        Map.of("PRECEDENT_LLM_KEY", key),
        "",
        "sync",
        work.root,
        "--store",
        work.root.resolveSibling("stores"),
        "--json",
        "--llm",
        url + "/v1",
        "--llm-model",
        model,
        "--llm-requests",
        "1");
  }

  /**
   * Ollama keeps the weights as GGUF files, named by their digests. The quantised is the smaller.
   */
  private String convertedModel() throws IOException {
    try (Stream<Path> blobs = Files.list(folder.resolve("models/blobs"))) {
      for (Path blob :
          blobs.sorted(Comparator.comparing(blob -> blob.toFile().length())).toList()) {
        try (InputStream in = Files.newInputStream(blob)) {
          if (new String(in.readNBytes(4), StandardCharsets.US_ASCII).equals("GGUF")) {
            return blob.toString();
          }
        }
      }
    }
    throw new AssertionError("Ollama made no GGUF file");
  }

  private Process start(Map<String, String> environment, String... command) throws IOException {
    command[0] = installed.resolve(command[0]).resolve("bin").resolve(command[0]).toString();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(installed.resolve("model").toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
    builder.environment().putAll(environment);
    builder.environment().putAll(Map.of("MKL_NUM_THREADS", "1", "OMP_NUM_THREADS", "1"));
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  private void await(Process server, String address) throws Exception {
    while (true) {
      try {
        URI.create(address).toURL().openStream().close();
        return;
      } catch (IOException notYet) {
        assertThat(server.isAlive()).as(log()).isTrue();
        Thread.sleep(200);
      }
    }
  }

  private String log() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8);
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    }
  }
}
