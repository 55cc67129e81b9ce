package org.precedent.audit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.Pattern;
import org.precedent.corpus.Vocabulary;
import org.precedent.lexical.Correspondence;
import org.precedent.lexical.Polarity;
import org.precedent.lexical.Usages;
import org.precedent.text.Alignment;
import org.precedent.text.Characters;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.Token;

/**
 * A source and a translation with their links, in the examples' word ids. Here "token" numbers the
 * source's tokens, and "word" the translation's.
 */
final class AlignedPair {
  /** How many places of a phrase in the team's examples are looked at. */
  private static final int SAMPLE = 100;

  /** Fewer occurrences than this say too little of how a word is translated. */
  private static final int WELL_KNOWN = 3;

  final Corpus corpus;
  final Sentence source;
  final Sentence target;
  final int[] sourceIds;
  final int[] targetIds;
  final Correspondence words;
  final Polarity polarity;
  private final Alignment links;

  AlignedPair(
      Corpus corpus, Usages usages, SentencePair texts, Alignment links, List<String> tags) {
    this.corpus = corpus;
    this.links = links;
    source = texts.source();
    target = texts.target();
    sourceIds = corpus.vocabulary().ids(source.words());
    Vocabulary.Extension vocabulary = new Vocabulary.Extension(corpus.vocabulary());
    targetIds = target.words().stream().mapToInt(vocabulary::id).toArray();
    words = new Correspondence(usages, source, tags, sourceIds, vocabulary::word);
    polarity = new Polarity(words, corpus, source, tags);
  }

  /** The words that are linked to tokens {@code from} to {@code to - 1}, in order. */
  int[] wordsOf(int from, int to) {
    return IntStream.range(0, links.size())
        .filter(link -> links.source(link) >= from && links.source(link) < to)
        .map(links::target)
        .sorted()
        .toArray();
  }

  /** The tokens that are linked to words {@code from} to {@code to - 1}, in order. */
  int[] tokensOf(int from, int to) {
    return IntStream.range(0, links.size())
        .filter(link -> links.target(link) >= from && links.target(link) < to)
        .map(links::source)
        .toArray();
  }

  /** Where a phrase stands in the sources of the team's examples. */
  List<Occurrence> ownOccurrences(int... phrase) {
    if (Arrays.stream(phrase).anyMatch(id -> id < 0)) {
      return List.of();
    }
    long segments = corpus.segmentsWith(phrase[0]);
    return IntStream.range(0, Long.SIZE)
        .filter(segment -> (segments >>> segment & 1) != 0 && !corpus.isBackground(segment))
        .boxed()
        .flatMap(segment -> corpus.sample(new Pattern(phrase), SAMPLE, segment).stream())
        .toList();
  }

  /** Whether the examples show well how a token is translated, and that it always is. */
  boolean isExpected(int token) {
    return words.isContent(token)
        && words.isNeeded(token)
        && words.ownOccurrences(token) + words.backgroundOccurrences(token) >= WELL_KNOWN
        && !source.token(token).isName()
        && !words.isOftenKept(token);
  }

  /** Whether the translation repeats a token as it is. */
  boolean isCopied(int token) {
    return target.words().contains(source.token(token).word());
  }

  /** Whether a word is one of the translation's own: no mark, number, placeholder or copy. */
  boolean isWritten(int word) {
    Token token = target.token(word);
    return token.kind() == Token.Kind.WORD
        && Characters.any(token.word(), Character::isLetter)
        && !source.words().contains(token.word());
  }

  /** How often the examples' translations have a word. */
  int frequency(int word) {
    return targetIds[word] < corpus.vocabulary().size()
        ? corpus.targetCount(targetIds, word, word + 1)
        : 0;
  }

  /** Whether the examples use a word often enough to say that nothing here accounts for it. */
  boolean isUnfounded(int word) {
    return isWritten(word) && frequency(word) >= WELL_KNOWN && words.adds(targetIds[word]);
  }
}
