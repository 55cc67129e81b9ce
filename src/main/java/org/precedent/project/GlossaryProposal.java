package org.precedent.project;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.precedent.io.PrecedentException;
import org.precedent.project.TermProposal.Rendering;
import org.precedent.text.Language;

/**
 * What a whole project's glossary could gain, in all its languages.
 *
 * @param terms those that most entries have come first
 * @param names those that nearly all the languages keep, and that {@code keep} does not list yet
 */
public record GlossaryProposal(
    Language source, List<Language> languages, List<Row> terms, List<String> names) {
  /** A glossary's term is always used, so a language must have settled on one translation. */
  private static final double SETTLED = 0.7;

  /** A term, with its translations in the languages that have settled on one. */
  public record Row(String term, Map<Language, TermProposal> translations) {
    private int count() {
      return translations.values().stream().mapToInt(it -> it.usual().count()).sum();
    }
  }

  /**
   * Has each language's store learn its files, and takes its terms.
   *
   * @param fewest the examples of one language that must agree on a term
   * @param limit the most terms
   */
  public static GlossaryProposal of(Project project, ProjectStores stores, int fewest, int limit) {
    if (project.files().isEmpty()) {
      throw new PrecedentException(
          project.problems().stream().findFirst().orElse("the project has no translations yet"));
    }
    Language source = project.files().get(0).source();
    List<ProjectFile> firsts =
        project.filesByLanguage().stream()
            .map(files -> files.get(0))
            .filter(file -> file.source().matches(source) && !file.target().matches(source))
            .toList();
    List<String> listed = project.terms().names();
    List<String> names = project.names().all().stream().filter(it -> !listed.contains(it)).toList();
    List<String> allNames = Stream.concat(listed.stream(), names.stream()).toList();
    Map<String, Row> rows = new LinkedHashMap<>();
    for (ProjectFile file : firsts) {
      for (TermProposal term : TermFinder.propose(stores.learn(file), fewest)) {
        if (isSettled(term) && allNames.stream().noneMatch(name -> isPartOf(name, term))) {
          rows.computeIfAbsent(
                  term.source().toLowerCase(Locale.ROOT),
                  unused -> new Row(term.source(), new LinkedHashMap<>()))
              .translations()
              .putIfAbsent(file.target(), term);
        }
      }
    }
    return new GlossaryProposal(
        source,
        firsts.stream().map(ProjectFile::target).distinct().toList(),
        rows.values().stream()
            .sorted(Comparator.comparing(row -> -row.count()))
            .limit(limit)
            .toList(),
        names);
  }

  private static boolean isSettled(TermProposal term) {
    return term.usual().count()
        >= SETTLED * term.translations().stream().mapToInt(Rendering::count).sum();
  }

  /** "Privacy" stays as it is in "Privacy Badger", and that says nothing of the word elsewhere. */
  private static boolean isPartOf(String name, TermProposal term) {
    return (" " + name + " ").contains(" " + term.usual().target() + " ")
        || term.source().equals(name);
  }
}
