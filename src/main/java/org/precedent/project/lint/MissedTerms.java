package org.precedent.project.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.precedent.formats.Excerpt;
import org.precedent.text.Language;
import org.precedent.text.Stems;
import org.precedent.text.tokenize.Tokenizer;

/** Finds terms of the glossary, and names to keep, that a translation does not use. */
final class MissedTerms {
  private final Tokenizer tokenizer;
  private final Map<List<String>, Map.Entry<String, String>> terms = new HashMap<>();
  private final List<String> names;
  private final int longest;

  /** The glossary gives each term's translation, and the names stay as they are. */
  MissedTerms(Language source, Map<String, String> glossary, List<String> names) {
    this.names = names;
    tokenizer = Tokenizer.of(source);
    new TreeMap<>(glossary).entrySet().forEach(term -> terms.put(tokens(term.getKey()), term));
    // A name is a term too, so that no word of it is taken for another term.
    names.forEach(name -> terms.put(tokens(name), Map.entry(name, name)));
    longest = terms.keySet().stream().mapToInt(List::size).max().orElse(0);
  }

  List<Flaw> check(Reviewed entry) {
    List<Flaw> flaws = new ArrayList<>();
    List<String> words = terms.isEmpty() ? List.of() : tokens(entry.source());
    for (int from = 0, to; from < words.size(); from = to) {
      to = Math.min(words.size(), from + Math.max(1, longest));
      while (to > from + 1 && !terms.containsKey(words.subList(from, to))) {
        to--;
      }
      Map.Entry<String, String> term = terms.get(words.subList(from, to));
      if (term != null) {
        problem(entry, term.getKey(), term.getValue())
            .ifPresent(
                text -> flaws.add(entry.warning(Finding.Check.GLOSSARY, term.getKey(), text)));
      }
    }
    return flaws;
  }

  private Optional<String> problem(Reviewed entry, String term, String wanted) {
    // In other letters a name is an ordinary word, as "signal" is beside "Signal".
    if ((names.contains(term) && !entry.source().contains(term))
        || uses(entry, wanted, term.equals(wanted))) {
      return Optional.empty();
    }
    String rule =
        term.equals(wanted)
            ? "%s is to stay as it is".formatted(Excerpt.of(term))
            : "the glossary translates %s as %s".formatted(Excerpt.of(term), Excerpt.of(wanted));
    return Optional.of(rule + ", but the translation is " + Excerpt.of(entry.translation()));
  }

  private List<String> tokens(String text) {
    return tokenizer.tokenize(text).tokens().stream()
        .map(token -> token.surface().toLowerCase(Locale.ROOT))
        .toList();
  }

  private static boolean uses(Reviewed entry, String term, boolean verbatim) {
    String text = entry.target() + "\n" + entry.translation();
    return verbatim ? Stems.fold(text).contains(Stems.fold(term)) : Stems.holds(text, term);
  }
}
