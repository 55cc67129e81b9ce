package org.precedent.project.layout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A path with a gap for the name of a language, such as {@code res/values-*}{@code /strings.xml}.
 * Files that differ only in that gap translate the same messages.
 *
 * @param folder holds the file or folder whose name has the gap
 * @param prefix what comes before the gap in that name
 * @param suffix what comes after it
 * @param rest the path from that folder on to the file; empty if the gap is in the file's own name
 */
record Naming(Path folder, String prefix, String suffix, String rest) {
  static final String ANDROID = "values-";
  static final String APPLE = ".lproj";
  static final String COMPOSE = "composeResources";

  /** Words that tell a file of messages from settings, which are named in the same ways. */
  private static final Pattern OF_MESSAGES =
      Pattern.compile(
          "(?i)i18n|l10n|intl|nls|lang|locali[sz]|locale|translat|message|string|bundle");

  private static final List<String> FOR_SOURCE =
      List.of("default", "en.default", "base", "root", "source", "template", "messages", "strings");

  Path path(String language) {
    return folder.resolve(prefix + language + suffix).resolve(rest);
  }

  /** What the name of a file or folder has between the prefix and the suffix, if it has both. */
  Optional<String> gapIn(String name) {
    int end = name.length() - suffix.length();
    return name.startsWith(prefix) && name.endsWith(suffix) && end > prefix.length()
        ? Optional.of(name.substring(prefix.length(), end))
        : Optional.empty();
  }

  boolean isOfFolders() {
    return !rest.isEmpty();
  }

  boolean isAndroid() {
    return isOfFolders() && prefix.equals(ANDROID);
  }

  /** Whether the file that names no language is the source even beside one that names it. */
  boolean prefersUnnamed() {
    return isAndroid() || suffix.endsWith(".properties") || suffix.endsWith(".resx");
  }

  /** Where the source lies if its name has no language. */
  Optional<Path> unnamed() {
    if (isAndroid()) {
      return Optional.of(folder.resolve("values").resolve(rest));
    }
    if (isOfFolders()) {
      return suffix.equals(APPLE) ? Optional.of(path("Base")) : Optional.empty();
    }
    // Beside user.json, user_id.json is seldom Indonesian.
    if (prefix.isEmpty() || !(prefersUnnamed() || speaksOfMessages())) {
      return Optional.empty();
    }
    return Optional.of(folder.resolve(prefix.substring(0, prefix.length() - 1) + suffix));
  }

  /** Where the source may lie under a word in place of its language, as intl_messages.arb does. */
  List<Path> generic() {
    return speaksOfMessages() && !isAndroid()
        ? FOR_SOURCE.stream().map(this::path).toList()
        : List.of();
  }

  boolean speaksOfMessages() {
    return OF_MESSAGES.matcher(folder.getFileName() + "/" + prefix).find();
  }

  /** The files that fit, whatever they have in the gap, and the unnamed one. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(unnamed().stream().toList());
    try (Stream<Path> listing = Files.list(folder)) {
      listing
          .filter(entry -> String.valueOf(entry.getFileName()).startsWith(prefix))
          .filter(entry -> String.valueOf(entry.getFileName()).endsWith(suffix))
          .forEach(entry -> files.add(entry.resolve(rest)));
    } catch (IOException unlisted) {
      return List.of();
    }
    return files.stream().filter(Files::isRegularFile).toList();
  }

  /** How a new language is written in the gap, given the names that are there. */
  Spelling spelling(List<String> names) {
    String end = suffix + rest;
    if (isAndroid()) {
      return folder.endsWith(COMPOSE) ? Spelling.COMPOSE : Spelling.ANDROID;
    }
    if (end.endsWith(".arb")) {
      return Spelling.FLUTTER;
    }
    if (names.stream().anyMatch(name -> name.matches("zh[-_]Han.*"))) {
      return String.join("", names).contains("zh-Han")
          ? Spelling.SCRIPT
          : Spelling.UNDERSCORED_SCRIPT;
    }
    Spelling underscored =
        end.endsWith(".po") || String.join("", names).contains("@")
            ? Spelling.GETTEXT
            : Spelling.UNDERSCORED;
    if (names.stream().anyMatch(name -> name.contains("_"))) {
      return underscored;
    }
    if (names.stream().anyMatch(name -> name.contains("-")) && !suffix.equals(APPLE)) {
      return Spelling.WEB;
    }
    if (suffix.equals(APPLE) || end.endsWith(".resx")) {
      return Spelling.SCRIPT;
    }
    return prefix.endsWith("_")
            || end.matches(".*\\.(?:po|php)")
            || prefix.contains("+intl-icu")
            || folder.endsWith("_locales")
        ? underscored
        : Spelling.WEB;
  }
}
