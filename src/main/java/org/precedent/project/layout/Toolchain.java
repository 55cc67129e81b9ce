package org.precedent.project.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.precedent.formats.FileNames;
import org.precedent.formats.bytes.FileContent;
import org.precedent.text.Lists;

/** Reads from the files that build a program which syntax its library for messages has. */
public final class Toolchain {
  /** The packages of npm that format messages, the more specific first. */
  private static final List<Map.Entry<String, Pattern>> PACKAGES =
      List.of(
          dependency("vue-8", "vue-i18n\"\\s*+:\\s*+\"\\D{0,3}+[5-8]\\b|nuxt-i18n\""),
          dependency("vue", "(?:vue-i18n|@nuxtjs/i18n)\""),
          dependency("icu", "i18next-icu\""),
          dependency("i18next", "i18next\""),
          dependency("formatjs", "(?:(?:react|next|use|ember|vue)-intl|@formatjs/intl)\""));

  /** Beside one of these, the messages may as well be those of a server in another language. */
  private static final List<String> OTHER_MANIFESTS =
      List.of("composer.json", "Gemfile", "go.mod", "pom.xml", "pyproject.toml", "Cargo.toml");

  private static final Pattern ESCAPING = Pattern.compile("(?m)^use-escaping\\s*+:\\s*+true\\b");

  /** No manifest that a person keeps is nearly as large. */
  private static final long LARGEST_MANIFEST = 1 << 20;

  private Toolchain() {}

  private static Map.Entry<String, Pattern> dependency(String syntax, String pattern) {
    return Map.entry(syntax, Pattern.compile("\"(?:" + pattern + ")"));
  }

  /** The name of the syntax that a file of messages is declared to have, or an empty string. */
  public static String dialect(Path file) {
    Path path = file.toAbsolutePath().normalize();
    return switch (FileNames.extension(path.toString())) {
      case "xml" ->
          path.resolveSibling("").resolveSibling("").endsWith(Naming.COMPOSE) ? "compose" : "";
      case "arb" ->
          nearest(path, "l10n.yaml")
              .filter(settings -> ESCAPING.matcher(read(settings)).find())
              .map(settings -> "arb-escaped")
              .orElse("");
      case "json", "jsonc", "yml", "yaml", "js", "mjs", "cjs", "ts", "mts", "cts" ->
          nearest(path, "package.json").map(Toolchain::ofPackage).orElse("");
      default -> "";
    };
  }

  private static String ofPackage(Path manifest) {
    if (Lists.any(OTHER_MANIFESTS, name -> Files.exists(manifest.resolveSibling(name)))) {
      return "";
    }
    String text = read(manifest);
    return PACKAGES.stream()
        .filter(known -> known.getValue().matcher(text).find())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** The file of a name in the nearest folder above a path that has one, within its repository. */
  private static Optional<Path> nearest(Path path, String name) {
    for (Path folder = path.getParent(); folder != null; folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve(name))) {
        return Optional.of(folder.resolve(name));
      }
      if (Files.exists(folder.resolve(".git"))) {
        break;
      }
    }
    return Optional.empty();
  }

  private static String read(Path manifest) {
    return manifest.toFile().length() > LARGEST_MANIFEST
        ? ""
        : new String(FileContent.read(manifest).bytes(), UTF_8);
  }
}
