package org.precedent.platforms;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.precedent.project.Workspace;

/**
 * How a project of one platform keeps its English and French messages.
 *
 * @param frame a file, around its entries; the second argument is the language
 * @param entry an entry, from its key, its source and its value, with nothing escaped
 * @param argument the placeholder that the tool replaces with "Ann"
 * @param library the package that the project's package.json names, if any
 */
record Platform(
    String name,
    String source,
    String target,
    String frame,
    String entry,
    String argument,
    String library,
    Tool tool) {

  private static final String JSON = "\"%1$s\": \"%3$s\",";

  static final List<Platform> ALL =
      List.of(
          new Platform(
              "Android",
              "res/values/strings.xml",
              "res/values-fr/strings.xml",
              "<resources>\n%s\n</resources>\n",
              "<string name=\"%1$s\">%3$s</string>",
              "%1$s",
              "",
              Platform::android),
          new Platform(
              "gettext",
              "po/app.pot",
              "po/fr.po",
              Workspace.po("%2$s", "%1$s\n"),
              "msgid \"%2$s\"\nmsgstr \"%3$s\"\n",
              "%s",
              "",
              Tool.script("python3 show.py msgfmt")),
          new Platform(
              "Qt",
              "app_en.ts",
              "app_fr.ts",
              "<TS version=\"2.1\" language=\"%2$s\"><context><name>A</name>\n%1$s\n</context></TS>\n",
              "<message><source>%2$s</source><translation>%3$s</translation></message>",
              "%1",
              "",
              Tool.script("python3 show.py lrelease")),
          laravel("single", "'%1$s' => '%3$s',"),
          laravel("double", "'%1$s' => \"%3$s\","),
          rails("plain", "  %1$s: %3$s"),
          rails("single", "  %1$s: '%3$s'"),
          rails("double", "  %1$s: \"%3$s\""),
          json("i18next", "{{name}}", "i18next"),
          json("vue", "{name}", "vue-i18n"),
          json("formatjs", "{name}", "react-intl"),
          module("single", "%1$s: '%3$s',"),
          module("template", "%1$s: `%3$s`,"),
          toml("basic", "%1$s = \"%3$s\""),
          toml("literal", "%1$s = '%3$s'"),
          new Platform(
              "Fluent",
              "en-US/app.ftl",
              "fr/app.ftl",
              "%s\n",
              "%1$s = %3$s",
              "{ $name }",
              "",
              Tool.script("node show.mjs fluent")),
          new Platform(
              "Java",
              "messages.properties",
              "messages_fr.properties",
              "%s\n",
              "%1$s=%3$s",
              "{0}",
              "",
              Platform::java));

  private static Platform laravel(String quotes, String entry) {
    return new Platform(
        "Laravel, " + quotes,
        "lang/en/app.php",
        "lang/fr/app.php",
        "<?php\nreturn [\n%s\n];\n",
        entry,
        ":name",
        "",
        Tool.script("php -d display_errors=0 -d log_errors=0 show.php messages"));
  }

  private static Platform rails(String quotes, String entry) {
    return new Platform(
        "Rails, " + quotes,
        "locales/en.yml",
        "locales/fr.yml",
        "%2$s:\n%1$s\n",
        entry,
        "%{name}",
        "",
        Tool.script("ruby show.rb"));
  }

  private static Platform json(String name, String argument, String library) {
    return new Platform(
        name,
        "locales/en.json",
        "locales/fr.json",
        "{\n%s\n\"z\": \"0\"\n}\n",
        JSON,
        argument,
        library,
        Tool.script("node show.mjs " + name));
  }

  private static Platform module(String quotes, String entry) {
    return new Platform(
        "module, " + quotes,
        "locales/en.mjs",
        "locales/fr.mjs",
        "export default {\n%s\n};\n",
        entry,
        "{{name}}",
        "i18next",
        Tool.script("node show.mjs module"));
  }

  private static Platform toml(String quotes, String entry) {
    return new Platform(
        "TOML, " + quotes,
        "i18n/en.toml",
        "i18n/fr.toml",
        "%s\n",
        entry,
        "{{ .Name }}",
        "",
        Tool.script("python3 show.py toml"));
  }

  /** Whether one file has the sources beside their translations. */
  boolean isBilingual() {
    return entry.contains("%2$s");
  }

  /** Writes the source file, and the French one from some values that it takes as they are. */
  Path write(Workspace space, String folder, List<String> sources, Map<String, String> french) {
    if (!library.isEmpty()) {
      space.write(folder + "/package.json", "{\"dependencies\": {\"" + library + "\": \"*\"}}");
    }
    Map<String, String> english =
        sources.stream().collect(Collectors.toMap(text -> text, text -> isBilingual() ? "" : text));
    space.write(folder + "/" + source, file("en", sources, english));
    String translated = isBilingual() || !french.isEmpty() ? file("fr", sources, french) : "";
    return space.write(folder + "/" + target, translated);
  }

  private String file(String language, List<String> sources, Map<String, String> values) {
    List<String> entries = new ArrayList<>();
    for (String text : sources) {
      String flag = text.contains("%s") ? "#, c-format\n" : "";
      entries.add(
          flag + entry.formatted("k" + entries.size(), text, values.getOrDefault(text, "")));
    }
    return frame.formatted(String.join("\n", entries), language);
  }

  /** An app formats only the strings that it has arguments for. */
  private static List<Tool.Shown> android(List<Path> files) throws Exception {
    List<Tool.Shown> all = new ArrayList<>();
    for (Tool.Shown shown : Tool.script("python3 show.py aapt2").show(files)) {
      try {
        List<String> texts =
            shown.texts().stream()
                .map(text -> text.contains("%1$s") ? text.formatted("Ann") : text)
                .toList();
        all.add(new Tool.Shown(texts, shown.refusal()));
      } catch (IllegalArgumentException refusal) {
        all.add(new Tool.Shown(List.of(), refusal.toString()));
      }
    }
    return all;
  }

  private static List<Tool.Shown> java(List<Path> files) throws Exception {
    List<Tool.Shown> all = new ArrayList<>();
    for (Path file : files) {
      try (Reader reader = Files.newBufferedReader(file)) {
        Properties bundle = new Properties();
        bundle.load(reader);
        List<String> texts =
            bundle.values().stream()
                .map(String::valueOf)
                .map(text -> text.contains("{0}") ? MessageFormat.format(text, "Ann") : text)
                .toList();
        all.add(new Tool.Shown(texts, ""));
      } catch (IllegalArgumentException refusal) {
        all.add(new Tool.Shown(List.of(), refusal.toString()));
      }
    }
    return all;
  }

  @Override
  public String toString() {
    return name;
  }
}
