package org.precedent.server;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/** The stores of a server, found and listed by the names that clients give their languages. */
record LanguagePairs(List<ServedStore> all) {
  /** The store that answers a request that names no language. */
  ServedStore first() {
    return all.get(0);
  }

  /** Every language of either side, the sources first. */
  List<Language> languages() {
    return Stream.concat(
            all.stream().map(ServedStore::source), all.stream().map(ServedStore::target))
        .distinct()
        .toList();
  }

  /**
   * The tag to list. Weblate falls back from pt_BR to pt and not back, so it has a region only
   * where that tells two of the served languages apart.
   */
  String code(Language language) {
    Locale locale = Locale.forLanguageTag(language.tag());
    if (languages().stream().filter(language::matches).count() > 1
        && !locale.getCountry().isEmpty()) {
      return language.tag();
    }
    if (locale.getScript().isEmpty()) {
      return language.isChinese() ? "zh-Hans" : language.code();
    }
    return language.code() + "-" + locale.getScript();
  }

  /** The code, and the name in English. */
  ObjectNode describe(Language language) {
    return named(code(language));
  }

  static ObjectNode named(String code) {
    String name = Locale.forLanguageTag(code).getDisplayName(Locale.ENGLISH);
    return Json.object().put("code", code).put("name", name);
  }

  /** The store for a pair; one with the very region comes before one that only serves. */
  Optional<ServedStore> find(String from, String to) {
    return into(to)
        .filter(store -> parse(from).filter(store.source()::matches).isPresent())
        .findFirst();
  }

  /** The stores that translate into a language, the closest first. */
  Stream<ServedStore> into(String to) {
    return parse(to).stream()
        .flatMap(
            wanted ->
                all.stream()
                    .filter(store -> store.target().matches(wanted))
                    .sorted(Comparator.comparingInt(store -> distance(store.target(), wanted))));
  }

  /** For de-AT, a store of de-AT is the closest, and one of de is closer than one of de-CH. */
  private static int distance(Language served, Language wanted) {
    return served.equals(wanted) ? 0 : served.tag().length();
  }

  /** The store that a request to our own API means, which its field {@code language} may name. */
  ServedStore chosen(Fields fields) {
    String to = fields.text("language", "");
    return to.isEmpty()
        ? first()
        : into(to).findFirst().orElseThrow(() -> unsupported(code(first().source()), to));
  }

  Refusal unsupported(String from, String to) {
    String served =
        all.stream()
            .map(store -> code(store.source()) + " to " + code(store.target()))
            .collect(joining(", "));
    return Refusal.badRequest(
        "%s to %s is not supported; this server translates %s".formatted(from, to, served));
  }

  private static Optional<Language> parse(String tag) {
    try {
      return Optional.of(Language.of(tag));
    } catch (PrecedentException notATag) {
      return Optional.empty();
    }
  }
}
