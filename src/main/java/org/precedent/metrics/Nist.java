package org.precedent.metrics;

import java.util.List;
import org.precedent.text.Language;

/**
 * The NIST score as {@code mteval-v13a.pl -c} computes it: matched n-grams up to five long, each
 * weighted by how much its last word tells, given the others, in the test set's references.
 */
public final class Nist implements Metric {
  private static final int ORDER = 5;
  private static final int INFORMATION = 0;
  private static final int TOTALS = ORDER;
  private static final int REFERENCE_LENGTH = 2 * ORDER;

  /** Makes the brevity penalty one half at two thirds of the reference length. */
  private static final double BREVITY = Math.log(0.5) / Math.pow(Math.log(1.5), 2);

  private final TokenizedReferences references;
  private final List<NgramCounts> ngrams;
  private final NgramCounts corpus;
  private final long corpusLength;

  /** Prepares a test set, given the one or more references of each sentence. */
  public Nist(Language language, List<List<String>> references) {
    this.references = new TokenizedReferences(language, references);
    List<List<int[]>> sentences = this.references.sentences();
    ngrams = sentences.stream().map(sentence -> NgramCounts.maximum(sentence, ORDER)).toList();
    List<int[]> all = sentences.stream().flatMap(List::stream).toList();
    corpus = NgramCounts.total(all, ORDER);
    corpusLength = all.stream().mapToLong(words -> words.length).sum();
  }

  @Override
  public String name() {
    return "NIST";
  }

  @Override
  public String signature() {
    return references.signature() + "|order:5";
  }

  @Override
  public int decimals() {
    return 4;
  }

  @Override
  public double[] counts(int sentence, String hypothesis) {
    int[] words = references.words(hypothesis);
    double[] counts = new double[REFERENCE_LENGTH + 1];
    ngrams
        .get(sentence)
        .match(words, (start, n) -> counts[INFORMATION + n - 1] += information(words, start, n));
    for (int n = 0; n < ORDER; n++) {
      counts[TOTALS + n] = Math.max(0, words.length - n);
    }
    counts[REFERENCE_LENGTH] =
        references.sentences().get(sentence).stream().mapToInt(r -> r.length).average().orElse(0);
    return counts;
  }

  @Override
  public double score(double[] counts) {
    if (counts[INFORMATION] == 0) {
      return 0;
    }
    double sum = 0;
    for (int n = 0; n < ORDER; n++) {
      sum += counts[INFORMATION + n] / Math.max(1, counts[TOTALS + n]);
    }
    double shortfall = Math.log(Math.min(1, counts[TOTALS] / counts[REFERENCE_LENGTH]));
    return sum * Math.exp(BREVITY * shortfall * shortfall);
  }

  /** In bits, for an n-gram that some reference has. */
  private double information(int[] words, int start, int length) {
    int context = NgramCounts.ROOT;
    for (int i = start; i < start + length - 1; i++) {
      context = corpus.child(context, words[i]);
    }
    // mteval takes the context "0" for an empty one, because that string is false in Perl.
    boolean empty = length == 1 || (length == 2 && words[start] == references.number("0"));
    double contexts = empty ? (double) corpusLength : corpus.count(context);
    int ngram = corpus.child(context, words[start + length - 1]);
    return Math.log(contexts / corpus.count(ngram)) / Math.log(2);
  }
}
