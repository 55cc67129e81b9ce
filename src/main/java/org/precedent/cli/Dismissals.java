package org.precedent.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.io.PrecedentException;
import org.precedent.project.lint.Baseline;
import org.precedent.project.lint.Finding;
import org.precedent.project.lint.Lint;

/** Finds the findings that {@code lint --dismiss} names, and adds them to their baselines. */
final class Dismissals {
  private static final Pattern PLACE = Pattern.compile("(.+):(\\d{1,9}):?");

  private Dismissals() {}

  /** All the names are looked up first, so that a wrong one leaves the baseline as it was. */
  static void dismiss(List<String> names, Map<Lint, List<Finding>> found) {
    names.stream()
        .map(name -> named(name, found))
        .toList()
        .forEach(one -> one.getValue().dismiss(one.getKey()));
  }

  /** The one finding that an id or a place names, with the baseline that it belongs in. */
  private static Map.Entry<Finding, Baseline> named(String name, Map<Lint, List<Finding>> found) {
    Matcher place = PLACE.matcher(name);
    Map<Finding, Baseline> fitting = new LinkedHashMap<>();
    found.forEach(
        (lint, findings) -> {
          List<Finding> there =
              findings.stream()
                  .filter(it -> place.matches() ? isAt(it, place) : name.equals(it.id()))
                  .toList();
          List<Finding> fresh = lint.baseline().newAmong(there);
          (fresh.isEmpty() ? there.stream().limit(1) : fresh.stream())
              .forEach(finding -> fitting.put(finding, lint.baseline()));
        });
    if (fitting.isEmpty()) {
      throw new PrecedentException(
          "no finding is at " + name + "; give FILE:LINE as lint prints it, or an id from --json");
    }
    if (fitting.size() > 1) {
      throw new PrecedentException(
          fitting.keySet().stream()
              .map(finding -> finding.id() + " (" + finding.message() + ")")
              .collect(joining("; ", name + " has several findings; dismiss one by its id: ", "")));
    }
    return fitting.entrySet().iterator().next();
  }

  private static boolean isAt(Finding finding, Matcher place) {
    return finding.line() == Integer.parseInt(place.group(2))
        && Path.of(finding.file())
            .toAbsolutePath()
            .normalize()
            .equals(Path.of(place.group(1)).toAbsolutePath().normalize());
  }
}
