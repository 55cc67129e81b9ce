package org.precedent.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.Pattern;
import org.precedent.corpus.Vocabulary;
import org.precedent.lexical.Correspondence;
import org.precedent.lexical.Polarity;
import org.precedent.lexical.Usages;
import org.precedent.lexical.WordForms;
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

  /** The same, but a word that the examples lack has the id of a form that they have. */
  final int[] knownIds;

  final int[] targetIds;
  final Correspondence words;
  final Polarity polarity;
  final List<String> tags;
  private final Alignment links;
  private final Set<String> sourceWords;
  private final Set<String> targetWords;

  AlignedPair(
      Corpus corpus,
      Usages usages,
      @Nullable WordForms forms,
      SentencePair texts,
      Alignment links,
      List<String> tags) {
    this.corpus = corpus;
    this.links = links;
    this.tags = tags;
    source = texts.source();
    target = texts.target();
    sourceWords = Set.copyOf(source.words());
    targetWords = Set.copyOf(target.words());
    sourceIds = corpus.vocabulary().ids(source.words());
    Vocabulary.Extension vocabulary = new Vocabulary.Extension(corpus.vocabulary());
    targetIds = target.words().stream().mapToInt(vocabulary::id).toArray();
    knownIds = sourceIds.clone();
    for (int token = 0; forms != null && token < knownIds.length; token++) {
      Token word = source.token(token);
      if (word.kind() == Token.Kind.WORD && !corpus.hasSourceWord(word.word())) {
        knownIds[token] = forms.knownForm(word, tags.get(token), corpus);
      }
    }
    words = new Correspondence(usages, source, tags, knownIds, vocabulary::word);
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
    return targetWords.contains(source.token(token).word());
  }

  /** Whether a word is one of the translation's own: no mark, number, placeholder or copy. */
  boolean isWritten(int word) {
    Token token = target.token(word);
    return token.kind() == Token.Kind.WORD
        && Characters.any(token.word(), Character::isLetter)
        && !sourceWords.contains(token.word());
  }

  /** How often the examples' translations have a word. */
  int frequency(int word) {
    return targetIds[word] < corpus.vocabulary().size()
        ? corpus.targetCount(targetIds, word, word + 1)
        : 0;
  }

  /** Whether the examples use a word often enough to say that nothing here accounts for it. */
  boolean isUnfounded(int word) {
    return isWritten(word)
        && !isParticle(word)
        && frequency(word) >= WELL_KNOWN
        && words.adds(targetIds[word]);
  }

  /** Whether the examples ever translate some content word of the source with a word. */
  boolean isFounded(int word) {
    int[] alone = {targetIds[word]};
    return IntStream.range(0, source.size())
        .anyMatch(token -> words.isContent(token) && words.count(token, alone) > 0);
  }

  /** Whether a token is content for which the translation has no known counterpart. */
  boolean isUnmatched(int token) {
    return words.isContent(token) && !isCopied(token) && words.loses(token, targetIds);
  }

  /**
   * Whether a word may be a new way to say something: it is no particle, and no known translation.
   */
  boolean isSpare(int word) {
    return isWritten(word)
        && !isFounded(word)
        && (frequency(word) < WELL_KNOWN || words.unfounded(targetIds[word]) > 0.5);
  }

  /** Without a tagger for the translation, a word that is short or all kana is taken for one. */
  boolean isParticle(int word) {
    String text = target.token(word).word();
    return Characters.any(text, Characters::isUnspaced)
        ? text.length() < 2 || text.matches("\\p{IsHiragana}+")
        : text.length() < 4;
  }
}
