package org.precedent.project.review;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.precedent.ExampleBase;
import org.precedent.ExamplePair;
import org.precedent.text.Sentence;
import org.precedent.text.Stems;
import org.precedent.text.Token;
import org.precedent.text.tokenize.Tokenizer;

/**
 * A term whose usual translation a correction has replaced. One correction does not outweigh the
 * many examples of the usual one, so the page offers to put the new one into the glossary.
 */
public record TermChange(String source, String former, String target) {
  /** An edit of more words in a row is a new wording, and a longer source is no term. */
  private static final int MAX_WORDS = 4;

  /** The parts of speech of articles, prepositions, conjunctions, pronouns and modal verbs. */
  private static final List<String> FUNCTION_TAGS =
      List.of("dt", "in", "to", "cc", "prp", "prp$", "md");

  private static final int EXAMPLES = 30;
  private static final int MIN_LINKS = 2;

  /** The terms that were changed in editing {@code before} into {@code after}. */
  static List<TermChange> in(String source, String before, String after, ExampleBase base) {
    Tokenizer tokenizer = Tokenizer.of(base.target());
    Sentence old = tokenizer.tokenize(before);
    Sentence edited = tokenizer.tokenize(after);
    List<Sentence> removed = runsOnlyIn(old, edited);
    List<Sentence> added = runsOnlyIn(edited, old);
    if (removed.size() != added.size()) {
      return List.of();
    }
    Sentence message = Tokenizer.of(base.source()).tokenize(source);
    return IntStream.range(0, removed.size())
        .mapToObj(run -> of(message, removed.get(run), added.get(run), base))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The stretches of words that one sentence has and the other lacks. */
  private static List<Sentence> runsOnlyIn(Sentence sentence, Sentence other) {
    List<Sentence> runs = new ArrayList<>();
    List<String> shared = other.words();
    int start = 0;
    for (int end = 0; end <= sentence.size(); end++) {
      if (end == sentence.size()
          || shared.contains(sentence.token(end).word())
          || sentence.token(end).surface().codePoints().noneMatch(Character::isLetter)) {
        if (end > start) {
          runs.add(sentence.slice(start, end));
        }
        start = end + 1;
      }
    }
    return runs;
  }

  private static Optional<TermChange> of(
      Sentence message, Sentence removed, Sentence added, ExampleBase base) {
    if (Math.max(removed.size(), added.size()) > MAX_WORDS) {
      return Optional.empty();
    }
    // An article that changes with its noun translates no term, and so drops out here.
    TreeMap<Integer, Integer> links = new TreeMap<>();
    for (int index = 0; index < removed.size(); index++) {
      int word = index;
      sourceOf(removed.token(word), message, base).ifPresent(place -> links.put(word, place));
    }
    IntSummaryStatistics span = links.values().stream().mapToInt(it -> it).summaryStatistics();
    if (links.isEmpty() || span.getMax() - span.getMin() >= MAX_WORDS) {
      return Optional.empty();
    }
    int from = links.firstKey();
    int to = links.lastKey() + 1;
    String former = written(removed.slice(from, to));
    String target = written(added.size() == removed.size() ? added.slice(from, to) : added);
    String term =
        message.slice(span.getMin(), span.getMax() + 1).tokens().stream()
            .map(token -> token.isName() ? token.surface() : token.word())
            .collect(Collectors.joining(base.source().isUnspaced() ? "" : " "));
    boolean onlyInflected = Stems.holds(target, former) && Stems.holds(former, target);
    return onlyInflected
        ? Optional.empty()
        : Optional.of(new TermChange(term, former, casedLike(former, target, base)));
  }

  /** The place of the message's word to which the examples most often link a word of its draft. */
  private static Optional<Integer> sourceOf(Token word, Sentence message, ExampleBase base) {
    List<String> words = message.words();
    return base.search(word.surface(), EXAMPLES).stream()
        .flatMap(example -> linkedTo(word.surface(), example))
        .filter(words::contains)
        .collect(groupingBy(linked -> linked, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .filter(links -> links.getValue() >= MIN_LINKS)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .map(words::indexOf);
  }

  private static Stream<String> linkedTo(String word, ExamplePair example) {
    return Stream.of(example.alignment().split(" "))
        .filter(link -> !link.isEmpty())
        .map(link -> Stream.of(link.split("-")).map(Integer::valueOf).toList())
        .filter(link -> example.targetTokens().get(link.get(1)).equalsIgnoreCase(word))
        .map(link -> example.sourceTokens().get(link.get(0)).toLowerCase(Locale.ROOT))
        .filter(linked -> !isFunctionWord(linked, example));
  }

  private static boolean isFunctionWord(String word, ExamplePair example) {
    String tree = example.tree().toLowerCase(Locale.ROOT);
    return FUNCTION_TAGS.stream().anyMatch(tag -> tree.contains("(" + tag + " " + word + ")"));
  }

  private static String written(Sentence words) {
    return IntStream.range(0, words.size())
        .mapToObj(at -> (at > 0 ? words.gapBefore(at) : "") + words.token(at).surface())
        .collect(Collectors.joining());
  }

  /** A capital that only opens the message is no part of the term. */
  private static String casedLike(String former, String target, ExampleBase base) {
    String small = former.toLowerCase(Locale.ROOT);
    boolean onlyOpens =
        !small.equals(former)
            && base.search(former, EXAMPLES).stream()
                .anyMatch(it -> it.targetTokens().contains(small));
    return onlyOpens
        ? target.substring(0, 1).toLowerCase(Locale.ROOT) + target.substring(1)
        : target;
  }
}
