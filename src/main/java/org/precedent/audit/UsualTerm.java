package org.precedent.audit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.StoredExample;
import org.precedent.text.Characters;
import org.precedent.text.Stems;

/**
 * How the team usually translates a source word. The links only propose the translations. Each is
 * then counted by its root in the examples' text, which also finds it inflected, in a compound, or
 * where a link is wrong.
 *
 * @param roots that of the commonest translation, and of any rival that is common too
 * @param example the id of the shortest example that has the commonest
 */
record UsualTerm(List<String> roots, int example) {
  /** The commonest translation must have this many examples. */
  private static final int FEWEST = 3;

  /** The share of a word's examples that the roots must cover. Nouns vary less by context. */
  private static final double NOUNS = 0.52;

  private static final double OTHER_WORDS = 0.8;

  /** That share is smoothed as if so many more examples had other translations. */
  private static final int UNSEEN = 3;

  /** A rival is common if it takes the commonest translation's place in this share of examples. */
  private static final double COMMON = 0.3;

  /** A target word that is linked to the source word less often than this is a stray link. */
  private static final double LINKED = 0.05;

  /** Verbs and derived nouns change more than their endings, so only so many letters count. */
  private static final int ROOT = 5;

  /** That of one token, in all its forms, if the team has settled on one. */
  static Optional<UsualTerm> of(AlignedPair pair, int token) {
    List<Occurrence> places =
        IntStream.concat(
                IntStream.of(pair.knownIds[token]), Arrays.stream(pair.words.otherForms(token)))
            .boxed()
            .flatMap(form -> pair.ownOccurrences(form).stream())
            .sorted(Comparator.comparingInt(place -> place.example().sourceLength()))
            .toList();
    List<String> texts = places.stream().map(it -> Stems.fold(it.example().targetText())).toList();
    Map<String, Integer> links = linkedRoots(pair, places);
    String best =
        links.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("");
    List<String> roots =
        links.keySet().stream()
            .filter(
                root ->
                    root.equals(best)
                        || count(texts, text -> text.contains(root) && !text.contains(best))
                            >= Math.max(2, COMMON * texts.size()))
            .toList();
    double needed =
        (pair.tags.get(token).startsWith("N") ? NOUNS : OTHER_WORDS) * (texts.size() + UNSEEN);
    if (count(texts, text -> text.contains(best)) < FEWEST
        || count(texts, text -> roots.stream().anyMatch(text::contains)) < needed) {
      return Optional.empty();
    }
    return IntStream.range(0, texts.size())
        .filter(index -> texts.get(index).contains(best))
        .mapToObj(index -> new UsualTerm(roots, places.get(index).example().id()))
        .findFirst();
  }

  /** How often each root is linked to the word. Particles that go with any word are left out. */
  private static Map<String, Integer> linkedRoots(AlignedPair pair, List<Occurrence> places) {
    Map<String, Integer> links = new TreeMap<>();
    for (Occurrence place : places) {
      StoredExample example = place.example();
      int token = place.tokens()[0];
      for (int word = Math.max(0, example.firstTargetOf(token));
          word <= example.lastTargetOf(token);
          word++) {
        int id = example.targetWord(word);
        String text = pair.corpus.vocabulary().word(id);
        if (Characters.any(text, Character::isLetter)
            && pair.corpus.lexicon().backward(example.sourceWord(token), id) >= LINKED) {
          links.merge(root(text), 1, Integer::sum);
        }
      }
    }
    return links;
  }

  private static String root(String word) {
    String stem = Stems.of(word);
    return Characters.any(stem, Characters::isUnspaced)
        ? stem
        : stem.substring(0, Math.min(ROOT, stem.length()));
  }

  private static long count(List<String> texts, Predicate<String> test) {
    return texts.stream().filter(test).count();
  }

  boolean isIn(String translation) {
    return roots.stream().anyMatch(Stems.fold(translation)::contains);
  }
}
