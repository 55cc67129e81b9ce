package org.precedent.project.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.precedent.formats.Excerpt;
import org.precedent.formats.Position;

/** Finds a source that is translated in several ways, and points at the rarer ones. */
final class Consistency {
  private Consistency() {}

  static List<Flaw> check(List<Reviewed> entries) {
    // A word alone, such as "Open", rightly differs from place to place. A copy of the source
    // has a warning of its own.
    List<Reviewed> phrases =
        entries.stream()
            .filter(entry -> Reviewed.words(entry.source()).size() > 1)
            .filter(entry -> entry.unit().forms().size() == 1)
            .filter(entry -> !entry.source().equals(entry.target()))
            .toList();
    List<Flaw> findings = new ArrayList<>();
    for (List<Reviewed> alike : grouped(phrases, Consistency::source)) {
      List<List<Reviewed>> ways = grouped(alike, entry -> wording(entry.target()));
      ways.sort(Comparator.comparing(way -> -way.size()));
      Reviewed usual = ways.get(0).get(0);
      for (List<Reviewed> way : ways.subList(1, ways.size())) {
        Reviewed entry = way.get(0);
        findings.add(
            entry.warning(
                Finding.Check.CONSISTENCY,
                entry.message().text(),
                "%s is %s here, but %s at %s"
                    .formatted(
                        Excerpt.of(entry.message().text()),
                        Excerpt.of(entry.translation()),
                        Excerpt.of(usual.translation()),
                        place(usual.unit().position(), entry.unit().position()))));
      }
    }
    return findings;
  }

  /** A developer gives a gettext message a context so that it can be translated differently. */
  private static String source(Reviewed entry) {
    boolean gettext = entry.unit().position().file().endsWith(".po");
    return entry.message().text().replaceAll("[_&~]|[.:…\\s]+$", "")
        + (gettext ? '\4' + entry.message().context() : "");
  }

  /** Case, spacing and punctuation are not worth a warning. */
  private static String wording(String text) {
    return String.join("", Reviewed.words(text)).toLowerCase(Locale.ROOT);
  }

  private static String place(Position other, Position here) {
    return (other.file().equals(here.file()) ? "line " : other.file() + ":") + other.line();
  }

  private static List<List<Reviewed>> grouped(
      List<Reviewed> entries, Function<Reviewed, String> key) {
    Map<String, List<Reviewed>> groups =
        entries.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return new ArrayList<>(groups.values());
  }
}
