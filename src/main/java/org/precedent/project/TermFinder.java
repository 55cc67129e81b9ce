package org.precedent.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.precedent.ExampleBase;
import org.precedent.ExamplePair;
import org.precedent.project.TermProposal.Rendering;
import org.precedent.text.Characters;

/**
 * Proposes a glossary: the nouns and noun phrases that recur in the team's examples, each with the
 * words that the alignments give it.
 */
public final class TermFinder {
  private static final int LONGEST_TERM = 3;
  private static final int LONGEST_TRANSLATION = 4;

  /** A word with its part of speech, in Penn brackets. */
  private static final Pattern LEAF = Pattern.compile("\\(([^\\s()]+) [^\\s()]+\\)");

  private static final Pattern LINK = Pattern.compile("(\\d+)-(\\d+)");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\d'’-]*");

  /** How often each spelling of a term was seen, and each translation. */
  private record Tally(Map<String, Integer> spellings, Map<String, Integer> targets) {}

  private final Map<String, Tally> tallies = new TreeMap<>();

  private TermFinder() {}

  /** The terms whose usual translation is in at least so many examples, the most frequent first. */
  public static List<TermProposal> propose(ExampleBase base, int fewest) {
    TermFinder terms = new TermFinder();
    base.examples().forEach(terms::count);
    Set<String> known = new HashSet<>();
    base.glossary().keySet().forEach(term -> known.add(lowerCase(term)));
    Map<String, TermProposal> proposals = new LinkedHashMap<>();
    terms.tallies.forEach(
        (key, tally) -> {
          TermProposal proposal = new TermProposal(spelling(tally), renderings(tally.targets));
          int all = proposal.translations().stream().mapToInt(Rendering::count).sum();
          // What no translation dominates is an ordinary word, or is badly aligned.
          if (proposal.usual().count() >= fewest && 5 * proposal.usual().count() >= 2 * all) {
            proposals.put(key, proposal);
          }
        });
    return proposals.entrySet().stream()
        .filter(entry -> !known.contains(entry.getKey()))
        .filter(entry -> !isPluralOfAnother(entry.getKey(), proposals.keySet()))
        .map(Map.Entry::getValue)
        .map(TermFinder::withoutAccidents)
        .sorted(Comparator.comparing(proposal -> -proposal.usual().count()))
        .toList();
  }

  private void count(ExamplePair example) {
    List<String> words = example.sourceTokens();
    List<String> tags = LEAF.matcher(example.tree()).results().map(leaf -> leaf.group(1)).toList();
    // Where the source has no parser, its words have no parts of speech to choose by.
    boolean tagged = tags.size() == words.size() && tags.stream().anyMatch(t -> !t.equals("X"));
    // An article that the target lacks is often linked to its noun, which would hide the term.
    List<MatchResult> links =
        LINK.matcher(example.alignment())
            .results()
            .filter(link -> !tagged || !tags.get(Integer.parseInt(link.group(1))).equals("DT"))
            .toList();
    Set<Integer> unlinkedNouns = new HashSet<>();
    IntStream.range(0, tagged ? words.size() : 0)
        .filter(index -> tags.get(index).startsWith("NN"))
        .forEach(unlinkedNouns::add);
    links.forEach(link -> unlinkedNouns.remove(Integer.parseInt(link.group(1))));
    Set<String> seen = new HashSet<>();
    for (int end = 1; end <= words.size(); end++) {
      for (int start = end - 1; start >= Math.max(0, end - LONGEST_TERM); start--) {
        boolean fits =
            tagged
                ? tags.get(start).matches(start == end - 1 ? "N[NR].*" : "N[NR].*|JJ")
                : words.get(start).length() > 3;
        if (!fits || !WORD.matcher(words.get(start)).matches()) {
          break;
        }
        String term = joined(words.subList(start, end));
        Optional<String> target = translation(example.targetTokens(), links, start, end);
        // A neighbouring noun without a link has mostly gone into a compound with the term.
        boolean whole = !unlinkedNouns.contains(start - 1) && !unlinkedNouns.contains(end);
        if (whole && target.isPresent() && term.length() > 1 && seen.add(lowerCase(term))) {
          Tally tally =
              tallies.computeIfAbsent(
                  lowerCase(term), unused -> new Tally(new TreeMap<>(), new TreeMap<>()));
          tally.spellings.merge(term, 1, Integer::sum);
          tally.targets.merge(target.get(), 1, Integer::sum);
        }
      }
    }
  }

  /** The stretch of the target that is linked to every word of a term, and to no other word. */
  private static Optional<String> translation(
      List<String> target, List<MatchResult> links, int start, int end) {
    int first = target.size();
    int last = -1;
    Set<Integer> linked = new HashSet<>();
    Set<Integer> others = new HashSet<>();
    for (MatchResult link : links) {
      int from = Integer.parseInt(link.group(1));
      int to = Integer.parseInt(link.group(2));
      if (from >= start && from < end) {
        linked.add(from);
        first = Math.min(first, to);
        last = Math.max(last, to);
      } else {
        others.add(to);
      }
    }
    if (linked.size() < end - start || last - first >= LONGEST_TRANSLATION) {
      return Optional.empty();
    }
    for (int i = first; i <= last; i++) {
      boolean hyphen = i > first && i < last && target.get(i).equals("-");
      if (others.contains(i) || !(hyphen || WORD.matcher(target.get(i)).matches())) {
        return Optional.empty();
      }
    }
    return Optional.of(joined(target.subList(first, last + 1)));
  }

  private static String joined(List<String> words) {
    StringBuilder text = new StringBuilder(words.get(0));
    for (String word : words.subList(1, words.size())) {
      int before = text.codePointBefore(text.length());
      boolean close =
          (Characters.isUnspaced(before) && Characters.isUnspaced(word.codePointAt(0)))
              || "-'’".indexOf(before) >= 0
              || word.equals("-");
      text.append(close ? "" : " ").append(word);
    }
    return text.toString();
  }

  /** Titles capitalise every word, so any use in lower case shows that a term is no name. */
  private static String spelling(Tally tally) {
    String usual = byCount(tally.spellings).get(0).target();
    return tally.spellings.containsKey(lowerCase(usual)) ? lowerCase(usual) : usual;
  }

  /** The forms of one word are counted together, under the most frequent. */
  private static List<Rendering> renderings(Map<String, Integer> targets) {
    Map<String, Integer> merged = new LinkedHashMap<>();
    for (Rendering next : byCount(targets)) {
      String form =
          merged.keySet().stream()
              .filter(earlier -> areFormsOfOne(earlier, next.target()))
              .findFirst()
              .orElse(next.target());
      merged.merge(form, next.count(), Integer::sum);
    }
    return byCount(merged);
  }

  private static List<Rendering> byCount(Map<String, Integer> counts) {
    List<Rendering> sorted = new ArrayList<>();
    counts.forEach((text, count) -> sorted.add(new Rendering(text, count)));
    sorted.sort(Comparator.comparing(rendering -> -rendering.count()));
    return sorted;
  }

  /** Whether two phrases differ only in case, and in a short ending of each word. */
  private static boolean areFormsOfOne(String first, String second) {
    String[] one = lowerCase(first).split(" ", -1);
    String[] other = lowerCase(second).split(" ", -1);
    boolean alike = one.length == other.length;
    for (int i = 0; alike && i < one.length; i++) {
      int stem = Math.max(4, Math.max(one[i].length(), other[i].length()) - 3);
      alike =
          one[i].equals(other[i])
              || (!Characters.isUnspaced(one[i].codePointAt(0))
                  && one[i].regionMatches(0, other[i], 0, stem));
    }
    return alike;
  }

  private static boolean isPluralOfAnother(String term, Set<String> terms) {
    return List.of(term.replaceFirst("s$", ""), term.replaceFirst("ies$", "y")).stream()
        .anyMatch(singular -> !singular.equals(term) && terms.contains(singular));
  }

  /**
   * A rival that is seen once beside a common translation is mostly a wrong link. A compound that
   * holds the usual translation, as "Projektdatei" holds "Projekt", agrees with it.
   */
  private static TermProposal withoutAccidents(TermProposal proposal) {
    Rendering usual = proposal.usual();
    return new TermProposal(
        proposal.source(),
        proposal.translations().stream()
            .filter(way -> way.count() > 1 || usual.count() < 5)
            .filter(
                way ->
                    way.equals(usual)
                        || !lowerCase(way.target()).contains(lowerCase(usual.target())))
            .toList());
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
