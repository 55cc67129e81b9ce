package org.precedent.snapshot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Corpus;
import org.precedent.lm.TargetModels;

/**
 * One search of the indexed {@link MinimalTsc}s. Each is a term that starts with its head word, tag
 * and tree, so the TSCs of one head, and among them the homologous ones, lie together.
 */
public final class TscSearch {
  private static final String SEPARATOR = "\n";

  private static final Comparator<Family> WORST_FIRST =
      Comparator.comparingInt(Family::wordsHeld)
          .thenComparingInt(family -> total(family.targets))
          .thenComparing(Family::tree, Comparator.reverseOrder())
          .thenComparing(Family::headWord, Comparator.reverseOrder());

  private final Corpus corpus;
  private final Conditions wanted;
  private final PriorityQueue<Family> best = new PriorityQueue<>(WORST_FIRST);
  private final List<String> leaves;
  private final List<String> targetWords;

  /**
   * What to find. A condition that is null or empty holds for all.
   *
   * @param asSource words of the tree
   * @param asTarget the same text, cut into words of the target language
   * @param limit the most trees
   */
  public record Conditions(
      List<String> asSource,
      List<String> asTarget,
      @Nullable String head,
      @Nullable String tag,
      int limit) {}

  /**
   * Homologous TSCs, which have one head and one tree.
   *
   * @param count how often the examples have the tree, with any target
   * @param wordsHeld which percentage of the wanted words the tree or one target holds
   * @param targets the commonest first. If the words were found in targets, only those.
   */
  public record Family(
      String headWord,
      String headTag,
      String tree,
      int count,
      int wordsHeld,
      List<CountedTarget> targets) {}

  /** A target, how often the examples have it, and the id of one that does. */
  public record CountedTarget(String target, int count, int example) {}

  TscSearch(Corpus corpus, Conditions wanted) {
    this.corpus = corpus;
    this.wanted = wanted;
    leaves = wanted.asSource.stream().map(word -> "(" + escaped(word) + ")").toList();
    targetWords = wanted.asTarget.stream().map(TscSearch::escaped).toList();
  }

  private static String escaped(String word) {
    StringBuilder out = new StringBuilder();
    RuleNotation.escape(word, out);
    return out.toString();
  }

  static String term(MinimalTsc tsc) {
    return String.join(SEPARATOR, tsc.headWord(), tsc.headTag(), tsc.tree(), tsc.target());
  }

  /** The commonest of those that hold all the words, or if none does, of those that hold most. */
  List<Family> in(Terms terms) throws IOException {
    String head = wanted.head;
    BytesRef prefix = new BytesRef(head == null ? "" : head.toLowerCase(Locale.ROOT) + SEPARATOR);
    TermsEnum scan = terms.iterator();
    TermsEnum counter = terms.iterator();
    String key = SEPARATOR;
    List<String> targets = new ArrayList<>();
    long most = 0;
    for (BytesRef term = scan.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : scan.term();
        term != null && StringHelper.startsWith(term, prefix);
        term = scan.next()) {
      String text = term.utf8ToString();
      if (!text.startsWith(key)) {
        consider(key, targets, most, counter);
        key = text.substring(0, text.lastIndexOf(SEPARATOR) + 1);
        targets.clear();
        most = 0;
      }
      targets.add(text.substring(key.length()));
      most += scan.totalTermFreq();
    }
    consider(key, targets, most, counter);
    List<Family> found = best.stream().sorted(WORST_FIRST.reversed()).toList();
    List<Family> complete = found.stream().filter(family -> family.wordsHeld == 100).toList();
    return complete.isEmpty() ? found : complete;
  }

  /** Counts a family's live examples, unless even {@code most} of them would be too few. */
  private void consider(String key, List<String> targets, long most, TermsEnum counter)
      throws IOException {
    String[] parts = key.split(SEPARATOR, -1);
    if (targets.isEmpty() || (wanted.tag != null && !wanted.tag.equalsIgnoreCase(parts[1]))) {
      return;
    }
    int inTree = inTree(parts[2]);
    int held = Math.max(inTree, targets.stream().mapToInt(this::inTarget).max().orElse(0));
    Family worst = best.size() < wanted.limit ? null : best.peek();
    if (held == 0
        || (worst != null
            && (held < worst.wordsHeld
                || (held == worst.wordsHeld && most < total(worst.targets))))) {
      return;
    }
    List<CountedTarget> counted = new ArrayList<>();
    for (String target : targets) {
      counter.seekExact(new BytesRef(key + target));
      count(target, counter.postings(null, PostingsEnum.FREQS), counted);
    }
    counted.sort(Comparator.comparingInt(CountedTarget::count).reversed());
    int count = total(counted);
    counted.removeIf(one -> Math.max(inTree, inTarget(one.target)) < held);
    if (!counted.isEmpty()) {
      best.add(new Family(parts[0], parts[1], parts[2], count, held, counted));
    }
    if (best.size() > wanted.limit) {
      best.remove();
    }
  }

  private void count(String target, PostingsEnum postings, List<CountedTarget> counted)
      throws IOException {
    int count = 0;
    int last = -1;
    while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (corpus.isLive(postings.docID())) {
        count += postings.freq();
        last = postings.docID();
      }
    }
    if (count > 0) {
      counted.add(new CountedTarget(target, count, corpus.at(last).id()));
    }
  }

  private static int total(List<CountedTarget> targets) {
    return targets.stream().mapToInt(CountedTarget::count).sum();
  }

  private int inTree(String tree) {
    return percentage(leaves, tree::contains);
  }

  private int inTarget(String target) {
    return percentage(targetWords, word -> holds(target, word));
  }

  private static int percentage(List<String> words, Predicate<String> isHeld) {
    int held = 0;
    for (String word : words) {
      held += isHeld.test(word) ? 1 : 0;
    }
    return words.isEmpty() ? 100 : 100 * held / words.size();
  }

  /** A word of several Chinese characters is found wherever the segmenter cut the target. */
  private static boolean holds(String target, String word) {
    return target.indexOf(word.charAt(0)) >= 0
        && ((" " + target + " ").contains(" " + word + " ")
            || (target.replace(" ", "").contains(word)
                && TargetModels.characters(word).size() > 1));
  }
}
