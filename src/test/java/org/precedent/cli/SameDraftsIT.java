package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.formats.record.Standing;
import org.precedent.project.Workspace;

/** The commands that draft have no rules of their own, so the same files give the same results. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SameDraftsIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String BROKEN = "Seiten löschen";

  /** Each source file with its translation. A catalogue is its own source. */
  private static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "java/m.properties", "java/m_de.properties",
              "web/en.json", "web/de.json",
              "res/values/strings.xml", "res/values-de/strings.xml",
              "po/de.po", "po/de.po"));

  private Path folder;
  private Map<String, String> drafts;
  private Set<String> pairs;

  /** The reference is what sync makes of the files. */
  @BeforeAll
  void sync(@TempDir Path temporary) {
    folder = temporary;
    Workspace work = project("sync");
    Run.of("sync", work.root, "--store", folder.resolve("sync/stores")).result();
    drafts = draftsIn(work);
    pairs = pairsIn(folder.resolve("sync/stores/de"));

    assertThat(drafts)
        .hasSize(5)
        .containsEntry("A", "A")
        .containsEntry("Print the link", "Link drucken")
        .containsEntry("Open the file", "Datei öffnen");
    assertThat(pairs)
        .contains("Print the page\tSeite drucken", "A\tEin")
        .noneMatch(pair -> pair.contains(BROKEN) || pair.contains("Vielleicht"))
        .noneMatch(pair -> pair.startsWith("Close the window"));
  }

  @Test
  void importAndTranslate() {
    Workspace work = project("translate");
    Path store = folder.resolve("translate/store");
    FILES.forEach(
        (source, target) -> {
          List<Object> command =
              new ArrayList<>(List.of("import", "--store", store, "--from", "en", "--to", "de"));
          if (!source.equals(target)) {
            command.addAll(List.of("--source", work.root.resolve(source), "--target"));
          }
          command.add(work.root.resolve(target));
          Run.of(command.toArray()).result();
        });
    Run.of("train", "--store", store).result();
    FILES.forEach(
        (source, target) ->
            Run.of(
                    "translate",
                    "--store",
                    store,
                    "-i",
                    work.root.resolve(source),
                    "-o",
                    work.root.resolve(target))
                .result());

    assertThat(pairsIn(store)).isEqualTo(pairs);
    assertThat(draftsIn(work)).containsAllEntriesOf(drafts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"review", "serve"})
  @Timeout(300)
  void thePages(String command) throws Exception {
    Workspace work = project(command);
    Path stores = folder.resolve(command).resolve("stores");
    Process server =
        Run.start(
            "-Xlog:disable", command, work.root, "--store", stores, "--port", 0, "--json", "-q");
    Map<String, JsonNode> shown = new HashMap<>();
    try {
      URI url = URI.create(JSON.readTree(server.inputReader().readLine()).get("url").asText());
      if (command.equals("serve")) {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
          String id = call(url, "", upload(work, file.getKey())).get("id").asText();
          if (!file.getKey().equals(file.getValue())) {
            call(url, "/" + id + "/translation", upload(work, file.getValue()));
          }
        }
      }
      for (JsonNode file : call(url, "", null).get("files")) {
        JsonNode sheet;
        do {
          Thread.sleep(50);
          sheet = call(url, "/" + file.get("id").asText() + "/rows", null);
        } while (sheet.get("drafting").asInt() > 0);
        for (JsonNode row : sheet.get("rows")) {
          if (!row.get("accepted").asBoolean() || row.toString().contains(BROKEN)) {
            shown.put(row.at("/forms/0/source").asText(), row.at("/forms/0"));
          }
        }
      }
    } finally {
      server.destroy();
      server.waitFor();
    }

    drafts.forEach(
        (source, draft) -> assertThat(shown.get(source).get("draft").asText()).isEqualTo(draft));
    assertThat(pairsIn(stores.resolve("de"))).isEqualTo(pairs);
    JsonNode fault = shown.get("Delete %d pages").at("/faults/0");
    assertThat(fault.get("error").asBoolean()).isTrue();
    assertThat(Run.of("lint", work.root).out()).contains("error: " + fault.get("message").asText());
  }

  private Workspace project(String name) {
    Workspace work = new Workspace(folder.resolve(name));
    work.write("precedent.toml", "phrasebook = false\n");
    work.write(
        "java/m.properties", "a=Print the page\ndel.mnemonic=A\nb=Copy {0} now\nc=Print {0} now\n");
    work.write("java/m_de.properties", "a=Seite drucken\nb={0} jetzt kopieren\n");
    work.write(
        "web/en.json",
        """
        {"a": "A", "b": "Copy the link", "c": "Print the link", "d": "Close the window"}""");
    work.write(
        "web/de.json",
        """
        {"a": "Ein", "b": "Link kopieren", "d": "Close the window"}""");
    work.write(
        "res/values/strings.xml",
        """
        <resources>
          <string name="a">Open the file</string>
          <string name="b">Open the <b>page</b></string>
          <string name="c">Copy the <b>file</b></string>
        </resources>
        """);
    work.write(
        "res/values-de/strings.xml",
        """
        <resources>
          <string name="a">Datei öffnen</string>
          <string name="c"><b>Datei</b> kopieren</string>
        </resources>
        """);
    work.write(
        "po/de.po",
        Workspace.po(
            "de",
            """
            msgid "Open the file"
            msgstr ""

            msgid "Delete the link"
            msgstr "Link löschen"

            #, c-format
            msgid "Delete %d pages"
            msgstr "Seiten löschen"

            #, fuzzy
            msgid "Save the page"
            msgstr "Vielleicht speichern"
            """));
    return work;
  }

  /** The drafts by their sources, whether they are in a file or wait in the record. */
  private static Map<String, String> draftsIn(Workspace work) {
    Map<String, String> found = new TreeMap<>();
    work.project().files().stream()
        .flatMap(file -> file.open(work).entries().stream())
        .flatMap(entry -> entry.forms().stream())
        .filter(form -> form.standing() != Standing.COPIED)
        .forEach(form -> form.draft().ifPresent(it -> found.put(form.message().text(), it.text())));
    return found;
  }

  private static Set<String> pairsIn(Path store) {
    Path export = store.resolveSibling("pairs.tsv");
    Run.of("export", "--store", store, "-o", export).result();
    return Set.copyOf(TextFiles.readLines(export, TextOptions.DEFAULT));
  }

  private static String upload(Workspace work, String name) {
    ObjectNode body = JSON.createObjectNode().put("source", "en").put("target", "de");
    body.putArray("files")
        .addObject()
        .put("name", name)
        .put("content", work.read(name).getBytes(UTF_8));
    return body.toString();
  }

  private static JsonNode call(URI url, String path, String body) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(url.resolve("/api/review/files" + path + "?" + url.getQuery()));
    if (body != null) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofString(body));
    }
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isLessThan(300);
    return JSON.readTree(response.body());
  }
}
