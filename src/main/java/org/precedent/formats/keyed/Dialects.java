package org.precedent.formats.keyed;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.message.MessageParts;
import org.precedent.text.message.MessageSyntaxes;

/**
 * Tells the syntax of the messages in a file of data, such as JSON, which many libraries use and
 * none names. One library reads the whole file, so what one message shows holds for the others.
 */
final class Dialects {
  static final String GO = "go-template";

  /** Signs that only one library has: its links, its placeholders, or its plurals between bars. */
  private static final List<Map.Entry<String, Pattern>> SIGNS =
      List.of(
          sign(
              "formatjs",
              "(?<!\\{)\\{\\s*+\\w++\\s*+,\\s*+(?:plural|select|selectordinal|number|date|time)\\b"),
          sign(GO, "\\{\\{[- ]*+\\.[A-Z ]"),
          sign("i18next", "\\{\\{[- ]*+\\w[\\w.]*+ ?(?:,|}})|\\$t\\("),
          sign("vue", "(?<!\\w)@(?:\\.\\w++)?:[\\w({]|\\| [^|]*?\\{(?:n|count)}|\\{ ?'[@|{}$]' ?}"),
          sign("symfony", "\\|[^|]*?%count%"),
          sign("laravel", "(?<![^\\s|(\"']):[a-z][a-z_]++(?![:\\w])"));

  /** Each strict syntax, and its relative for a file that the strict one would refuse. */
  private static final Map<String, String> LENIENT = Map.of("formatjs", "icu", "vue", "vue-8");

  /** These reserve no character, so they say nothing about a message without their signs. */
  private static final Set<String> PERMISSIVE = Set.of("symfony", "laravel");

  private Dialects() {}

  private static Map.Entry<String, Pattern> sign(String syntax, String pattern) {
    return Map.entry(syntax, Pattern.compile(pattern));
  }

  /** The messages of a source file, each with its syntax, and without the settings among them. */
  static Entry classify(Entry root, SourceText file, Destination destination) {
    return classify(root, of(root, file, destination.dialect()), destination);
  }

  /** The same for a file whose dialect is known. */
  static Entry classify(Entry root, String dialect, Destination destination) {
    return SettingKeys.skipped(root, destination.source())
        .map(
            entry ->
                entry.isContainer()
                    ? dialect.equals(GO) ? GoMessages.ifPlural(entry) : entry
                    : entry.withSyntax(ofMessage(entry.value(), dialect)));
  }

  /**
   * The syntax whose signs most of a file's messages have, or an empty string.
   *
   * @param declared the syntax of the library that the project depends on, or an empty string
   */
  static String of(Entry root, SourceText file, String declared) {
    String named = MessageSyntaxes.ofFileName(file.file());
    if (!named.isEmpty()) {
      return named;
    }
    List<String> texts = root.texts().map(Entry::value).toList();
    Map<String, Integer> votes = new LinkedHashMap<>();
    SIGNS.forEach(sign -> votes.put(sign.getKey(), 0));
    texts.forEach(text -> shownBy(text).ifPresent(name -> votes.merge(name, 1, Integer::sum)));
    Map.Entry<String, Integer> most =
        Collections.max(votes.entrySet(), Map.Entry.comparingByValue());
    boolean agrees = most.getValue() == 0 || declared.equals(LENIENT.get(most.getKey()));
    String strict = agrees ? declared : most.getKey();
    String lenient = LENIENT.get(strict);
    return lenient != null
            && Lists.any(texts, text -> !reads(strict, text) && isSound(lenient, text))
        ? lenient
        : strict;
  }

  /** Version 8 of vue-i18n reads any text, but only an at sign shows that it is the one in use. */
  private static boolean isSound(String lenient, String text) {
    return reads(lenient, text) && (lenient.equals("icu") || text.contains("@"));
  }

  private static boolean reads(String syntax, String text) {
    return MessageSyntaxes.require(syntax).read(text).isWellFormed();
  }

  private static Optional<String> shownBy(String text) {
    return Characters.any(text, character -> "{$@|:".indexOf(character) >= 0)
        ? SIGNS.stream()
            .filter(sign -> sign.getValue().matcher(text).find())
            .map(Map.Entry::getKey)
            .findFirst()
        : Optional.empty();
  }

  /**
   * A message has its file's dialect, unless the library could not read it or would find none of
   * its placeholders. The program then formats it in some other way, which has to be guessed at.
   */
  static String ofMessage(String text, String dialect) {
    if (!dialect.isEmpty()) {
      MessageParts parts = MessageSyntaxes.require(dialect).read(text);
      boolean recognised = !parts.placeholders().isEmpty();
      if (parts.isWellFormed()
          && (recognised
              || (!PERMISSIVE.contains(dialect)
                  && MessageSyntaxes.AUTO.read(text).arguments().isEmpty()))) {
        return dialect;
      }
    }
    return shownBy(text).map(name -> LENIENT.getOrDefault(name, name)).orElse("");
  }
}
