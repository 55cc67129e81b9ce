package org.precedent.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the everyday commands once, so that Java can record the classes that they load. The launcher
 * does this in the background, and later starts map those classes instead of loading them.
 */
public final class Rehearsal {
  private static final String CATALOGUE =
      """
      msgid ""
      msgstr "Language: %s\\nContent-Type: text/plain; charset=UTF-8\\n"

      #, c-format
      msgid "Open the file \\"%%s\\""
      msgstr "%s"

      msgid "Could not open the file of user 2."
      msgstr ""
      """;

  private Rehearsal() {}

  /** Rehearses in the folder given, which the caller removes afterwards. */
  public static void main(String[] arguments) throws IOException {
    String store = Path.of(arguments[0], "store").toString();
    String stores = Path.of(arguments[0], "stores").toString();
    Path project = Files.createDirectories(Path.of(arguments[0], "project"));
    Files.writeString(project.resolve("en.json"), "{\"a\": \"Open {name}\", \"b\": \"Open it\"}");
    Files.writeString(project.resolve("de.json"), "{\"a\": \"{name} öffnen\"}");
    Files.writeString(project.resolve("precedent.toml"), "keep = [\"Acme\"]");
    Path catalogues = Files.createDirectories(project.resolve("po"));
    Files.writeString(catalogues.resolve("ru.po"), CATALOGUE.formatted("ru", "Открыть файл «%s»"));
    Files.writeString(catalogues.resolve("ja.po"), CATALOGUE.formatted("ja", "ファイル「%s」を開く"));
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            nowhere,
            nowhere,
            Map.of("PRECEDENT_STORE", store),
            false);
    for (List<String> command :
        List.of(
            List.of("--help"),
            List.of("demo", "--store", store),
            List.of("translate", "--json", "Open %s in 2 new windows."),
            List.of(
                "translate",
                "Cannot read `%s': %d of 1,024.5 MB (see <b>Help</b> or --verbose).",
                "Usage: copy [-f] FILE...",
                "Re-open the unsaved \"{name}\" with _Shift+Tab?"),
            List.of("translate", "--match", "greedy", "Tom tuned the piano."),
            List.of("query", "book"),
            List.of("query", "--similar", "--json", "She read the book."),
            List.of("query", "--id", "1"),
            List.of("add", "Tom tuned the oboe.", "汤姆给双簧管调了音。"),
            List.of("sync", project.toString(), "--store", stores),
            List.of("sync", project.toString(), "--store", stores),
            List.of("lint", project.toString()),
            List.of("stats"))) {
      Main.run(console, command.toArray(String[]::new));
    }
  }
}
