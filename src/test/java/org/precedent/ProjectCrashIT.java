package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.draft.DraftOptions;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.Sync;
import org.precedent.store.StoreSettings;
import org.precedent.text.Language;

/**
 * Kills {@code sync} and {@code review} on a project with a catalogue, which marks its own drafts,
 * and a JSON file, whose drafts are written, and marked in the record.
 */
class ProjectCrashIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern ADDRESS =
      Pattern.compile("http://127\\.0\\.0\\.1:\\d+/\\?key=\\S+(?=\\s)");
  private static final String FILES = "api/review/files";

  private final Killer killer = new Killer();

  /** What people have translated. No kill may lose any of it, or add a draft to it. */
  private final Map<String, String> reviewed = new ConcurrentHashMap<>();

  /** What was sent to be accepted. Without an answer, it may have been saved or not. */
  private final Map<String, String> sent = new ConcurrentHashMap<>();

  private Path project;
  private Path stores;
  private int serial;

  @BeforeEach
  void layOutAProject(@TempDir Path folder) throws IOException {
    project = folder.resolve("project");
    stores = folder.resolve("stores");
    Files.createDirectories(project.resolve("po"));
    Files.createDirectories(project.resolve("locales"));
    Files.writeString(
        project.resolve("po/de.po"),
        """
        msgid ""
        msgstr "Language: de\\nContent-Type: text/plain; charset=UTF-8\\n"
        """);
    Files.writeString(project.resolve("precedent.toml"), "write-drafts = true\n");
    Files.writeString(project.resolve("locales/en.json"), "{}");
    Files.writeString(project.resolve("locales/de.json"), "{}");
  }

  @Test
  void aKilledSyncKeepsPeoplesTranslationsAndMarksEveryDraft() throws Exception {
    killer.repeat(
        Math.max(1, Killer.share(2)),
        kills -> {
          grow(2);
          Set<String> before = listing();
          Path store = stores.resolve("de");
          Killer.Moment moment = killer.moment();
          boolean saving = kills % 2 == 0;
          BooleanSupplier start =
              saving ? () -> !listing().equals(before) : () -> moment.reached(store);
          try (ChildProcess child = new ChildProcess(stores, "sync", project.toString())) {
            boolean killed =
                saving
                    ? killer.kill(child, "saving", 100, start)
                    : killer.kill(child, moment.name(), moment.usualMillis, start);
            if (killed) {
              killer.count("sync", !listing().equals(before));
            }
            verify();
            return killed;
          }
        });
  }

  @Test
  void aKilledReviewKeepsEveryRowThatItAcknowledged() throws Exception {
    killer.repeat(
        Math.max(1, Killer.share(1)),
        kills -> {
          grow(3);
          int before = reviewed.size();
          try (ChildProcess child =
              new ChildProcess(stores, "review", project.toString(), "--port", "0")) {
            CompletableFuture<Void> page = CompletableFuture.runAsync(() -> acceptRows(child));
            // Every round starts from another row, and may end anywhere in the next few.
            int wanted = before + 1 + killer.random.nextInt(3);
            child.runUntil(() -> reviewed.size() >= wanted || page.isDone());
            assertThat(killer.kill(child, "review" + kills, 400, () -> true)).isTrue();
            page.join();
            assertThat(reviewed.size()).as(child.output()).isGreaterThanOrEqualTo(wanted);
          }
          killer.count("review", verify());
          return true;
        });
  }

  /** Accepts a row of each file in turn, as a page would, until the server is gone. */
  private void acceptRows(ChildProcess child) {
    try {
      Matcher address = ADDRESS.matcher("");
      child.runUntil(() -> address.reset(child.output()).find());
      URI server = URI.create(address.group());
      JsonNode files = request(server, FILES, Map.of()).get("files");
      for (int turn = 0; ; turn++) {
        String file = FILES + "/" + files.get(turn % files.size()).get("id").asText();
        JsonNode rows = request(server, file + "/rows", Map.of()).get("rows");
        JsonNode row =
            rows.valueStream().filter(r -> !r.get("accepted").asBoolean()).findFirst().orElse(null);
        if (row == null) {
          return;
        }
        String source = row.at("/forms/0/source").asText();
        String text = source.replace("Close", "Schließe").replace("files", "Akten");
        sent.put(source, text);
        Map<String, ?> entry =
            Map.of("id", row.get("id"), "stamp", row.get("stamp"), "texts", List.of(text));
        JsonNode answer = request(server, file + "/accept", Map.of("entries", List.of(entry)));
        assertThat(answer.get("refused")).isEmpty();
        reviewed.put(source, text);
      }
    } catch (IOException killed) {
      child.exitStatus();
    }
  }

  private static JsonNode request(URI invitation, String path, Map<String, ?> body)
      throws IOException {
    URLConnection connection = invitation.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestProperty(
        "Authorization", "Bearer " + invitation.getQuery().replace("key=", ""));
    if (!body.isEmpty()) {
      connection.setDoOutput(true);
      connection.setRequestProperty("Content-Type", "application/json");
      try (OutputStream out = connection.getOutputStream()) {
        out.write(JSON.writeValueAsBytes(body));
      }
    }
    try (InputStream in = connection.getInputStream()) {
      return JSON.readTree(in.readAllBytes());
    }
  }

  /** Adds to each file one message with a person's translation, and some without. */
  private void grow(int untranslated) throws IOException {
    Map<String, String> sources = read("locales/en.json");
    Map<String, String> targets = read("locales/de.json");
    StringBuilder entries = new StringBuilder();
    for (int number = 0; number < 2 * (1 + untranslated); number++) {
      boolean translated = number < 2;
      String source = (translated ? "Open " : "Close ") + ++serial + " files";
      String target = translated ? "Öffne " + serial + " Dateien" : "";
      if (translated) {
        reviewed.put(source, target);
      }
      if (number % 2 == 0) {
        entries.append("\nmsgid \"%s\"\nmsgstr \"%s\"\n".formatted(source, target));
      } else {
        sources.put("key" + serial, source);
        if (translated) {
          targets.put("key" + serial, target);
        }
      }
    }
    Files.writeString(project.resolve("po/de.po"), entries, StandardOpenOption.APPEND);
    JSON.writerWithDefaultPrettyPrinter()
        .writeValue(project.resolve("locales/en.json").toFile(), sources);
    JSON.writerWithDefaultPrettyPrinter()
        .writeValue(project.resolve("locales/de.json").toFile(), targets);
  }

  private Map<String, String> read(String name) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    JSON.readTree(project.resolve(name).toFile())
        .forEachEntry((key, text) -> texts.put(key, text.asText()));
    return texts;
  }

  /** The names and sizes of the project's files, hidden ones included. */
  private Set<String> listing() {
    return Stream.of("", "po", "locales", ".precedent")
        .filter(name -> Files.exists(project.resolve(name)))
        .flatMap(name -> Stream.of(project.resolve(name).toFile().listFiles()))
        .map(file -> file + " " + file.length())
        .collect(Collectors.toSet());
  }

  /**
   * Verifies the files as the kill left them, and the store after the next sync. Tells whether a
   * row was saved without an answer.
   */
  private boolean verify() {
    Map<String, String> found = inFiles();
    int acknowledged = reviewed.size();
    sent.entrySet().stream()
        .filter(found.entrySet()::contains)
        .forEach(saved -> reviewed.put(saved.getKey(), saved.getValue()));
    assertThat(found).isEqualTo(reviewed);

    new Sync(find(), stores, List.of(), DraftOptions.DEFAULT, StoreSettings.defaults())
        .run(
            report -> {
              assertThat(report.problems()).isEmpty();
              assertThat(report.outcome().left()).isZero();
            });
    assertThat(inFiles()).isEqualTo(reviewed);
    ExampleBase base = ExampleBase.open(stores.resolve("de"));
    assertThat(base.examples().collect(Collectors.toMap(ExamplePair::source, ExamplePair::target)))
        .isEqualTo(reviewed);
    assertThat(base.check()).isEmpty();
    return reviewed.size() > acknowledged;
  }

  private Map<String, String> inFiles() {
    Map<String, String> pairs = new HashMap<>();
    find().files().stream()
        .flatMap(file -> file.open(Progress.SILENT).pairs().stream())
        .forEach(pair -> pairs.put(pair.source(), pair.target()));
    return pairs;
  }

  private Project find() {
    Project found = Project.find(project, Language.ENGLISH, Progress.SILENT);
    assertThat(found.problems()).isEmpty();
    assertThat(found.files()).hasSize(2);
    return found;
  }
}
