package org.precedent.project;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.precedent.text.Language;

/**
 * Finds a project's names: the words and phrases that nearly all its languages leave as they are.
 *
 * <p>Neighbouring languages also share ordinary words, such as "Status". So a candidate that the
 * sources do not write as a name needs more evidence, and it is a name in a language of another
 * script only if one such language keeps it.
 */
final class NameFinder {
  /** Of a language's translations, and then of the languages, the share that must keep a name. */
  private static final double NEARLY_ALL = 0.75;

  /** The translations that must keep what is written as a name, and any other candidate. */
  private static final int FEWEST_FOR_NAME = 2;

  private static final int FEWEST_FOR_WORD = 4;

  /** The sources that must show a word to be a name, if others have it in lower case. */
  private static final int TEXTS_FOR_ORDINARY = 3;

  private static final int MOST_WORDS = 4;

  /** Examples copy an abbreviation such as URL, or translate it, without being told. */
  private static final int SHORTEST = 4;

  /** A word by itself, and not part of a path, an address or a call. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\p{L}\\p{M}\\d./\\\\@#$%:={<])[\\p{L}\\p{M}\\d]++(?![/\\\\=(@]|[.:][\\w/])");

  private static final Pattern CAPITAL = Pattern.compile("\\p{Lu}");
  private static final Pattern INNER_CAPITAL = Pattern.compile("\\p{Ll}\\p{Lu}");
  private static final Pattern ORDINARY_WORD = Pattern.compile("\\b\\p{Ll}{4}");
  private static final Pattern WITHIN_SENTENCE = Pattern.compile("[\\p{L}\\d,] $");

  /** A source and one language's reviewed translation of it, both without placeholders. */
  record Sample(Language language, String source, String translation) {}

  /**
   * @param inOtherScripts whether it also stays as it is in a script other than the source's
   */
  record Name(String text, boolean inOtherScripts) {}

  private final Map<String, List<Sample>> samplesBySource;
  private final Predicate<Language> hasOtherScript;

  /** Each candidate with the sources that have it, the longest first. */
  private final Map<String, Set<String>> sourcesByCandidate =
      new TreeMap<>(Comparator.comparing((String it) -> -it.length()).thenComparing(it -> it));

  private final Set<String> writtenAsNames = new HashSet<>();

  /** Each source from which names have been taken out, since their words are no evidence again. */
  private final Map<String, String> remainders = new HashMap<>();

  private NameFinder(List<Sample> samples, Predicate<Language> hasOtherScript) {
    samplesBySource = samples.stream().collect(groupingBy(Sample::source));
    this.hasOtherScript = hasOtherScript;
  }

  /** The names, the longest first. */
  static List<Name> find(List<Sample> samples, Predicate<Language> hasOtherScript) {
    NameFinder finder = new NameFinder(samples, hasOtherScript);
    finder.samplesBySource.keySet().forEach(finder::addCandidates);
    List<Name> names = new ArrayList<>();
    finder.sourcesByCandidate.forEach((text, sources) -> finder.judge(text, sources, names));
    return names;
  }

  /** Each word is a candidate, and so is each run of words with capitals. */
  private void addCandidates(String source) {
    List<MatchResult> words = WORD.matcher(source).results().toList();
    // A title capitalises its words, so a capital shows a name only among ordinary ones.
    boolean sentence = ORDINARY_WORD.matcher(source).find();
    for (int first = 0; first < words.size(); first++) {
      int start = words.get(first).start();
      boolean within = WITHIN_SENTENCE.matcher(source).region(Math.max(0, start - 2), start).find();
      for (int last = first; last < Math.min(words.size(), first + MOST_WORDS); last++) {
        MatchResult word = words.get(last);
        String text = source.substring(start, word.end());
        boolean capitalised = CAPITAL.matcher(word.group()).find();
        if (last > first
            && !(capitalised
                && source.substring(words.get(last - 1).end(), word.start()).equals(" "))) {
          break;
        }
        if (text.length() >= SHORTEST && Character.isLetter(text.charAt(0))) {
          sourcesByCandidate.computeIfAbsent(text, unused -> new HashSet<>()).add(source);
        }
        if (!capitalised) {
          break;
        }
        if ((sentence && (within || last > first)) || INNER_CAPITAL.matcher(text).find()) {
          writtenAsNames.add(text);
        }
      }
    }
  }

  private void judge(String text, Set<String> sources, List<Name> names) {
    Map<Language, List<Sample>> uses = new LinkedHashMap<>();
    sources.stream()
        .filter(source -> remainders.getOrDefault(source, source).contains(text))
        .flatMap(source -> samplesBySource.getOrDefault(source, List.of()).stream())
        .forEach(it -> uses.computeIfAbsent(it.language(), unused -> new ArrayList<>()).add(it));
    List<Language> keeping =
        uses.keySet().stream().filter(it -> keep(uses.getOrDefault(it, List.of()), text)).toList();
    if (keeping.size() < NEARLY_ALL * uses.size()) {
      return;
    }
    List<Sample> evidence = keeping.stream().map(uses::get).flatMap(List::stream).toList();
    // A whole text that equals its source may only be waiting for its translator.
    boolean inTranslation = evidence.stream().anyMatch(it -> !it.translation().equals(it.source()));
    long texts = evidence.stream().map(Sample::source).distinct().count();
    boolean alsoOrdinary =
        !text.contains(" ") && sourcesByCandidate.containsKey(text.toLowerCase(Locale.ROOT));
    boolean crossesScripts = keeping.stream().anyMatch(hasOtherScript);
    // A language may borrow one word in foreign letters, but hardly a phrase.
    boolean written = writtenAsNames.contains(text) || (crossesScripts && text.contains(" "));
    boolean isName =
        inTranslation
            && evidence.size() >= (written ? FEWEST_FOR_NAME : FEWEST_FOR_WORD)
            && (written || (keeping.size() > 1 && texts > 1))
            && (!alsoOrdinary || (texts >= TEXTS_FOR_ORDINARY && (written || crossesScripts)));
    if (isName) {
      names.add(new Name(text, crossesScripts || written));
      sources.forEach(
          it -> remainders.put(it, remainders.getOrDefault(it, it).replace(text, "\n")));
    }
  }

  /** Whether nearly all of some translations have a text, with or without an ending or a hyphen. */
  static boolean keep(List<Sample> samples, String text) {
    long kept =
        samples.stream().filter(it -> it.translation().replace('-', ' ').contains(text)).count();
    return kept >= NEARLY_ALL * samples.size();
  }
}
