package org.precedent.snapshot;

import static org.precedent.snapshot.SegmentIndex.HEAD;
import static org.precedent.snapshot.SegmentIndex.PRODUCTION;
import static org.precedent.snapshot.SegmentIndex.SOURCE;
import static org.precedent.snapshot.SegmentIndex.TAG;
import static org.precedent.snapshot.SegmentIndex.TARGET;
import static org.precedent.snapshot.SegmentIndex.TSC;
import static org.precedent.snapshot.SegmentIndex.cut;
import static org.precedent.snapshot.SegmentIndex.headKey;
import static org.precedent.snapshot.SegmentIndex.production;
import static org.precedent.snapshot.SegmentIndex.searchUnits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Example;
import org.precedent.io.DamagedFileException;
import org.precedent.io.Lazy;
import org.precedent.syntax.Tree;
import org.precedent.text.Sentence;

/**
 * The index of the examples: by their {@link MinimalTsc}s, by the head word, part of speech and
 * production of each tree node, and by the words of either side. Each corpus segment has its own
 * folder, with a Lucene index whose documents are its examples in order, and a {@link
 * MatchingTreeTable}. The term position of a node or a TSC is the node's post-order number in the
 * binarised tree, as in the record's rows.
 */
public final class ExampleIndex {
  /** Indexing so many examples holds up a process's first search for a second or two. */
  private static final int MOST_IN_MEMORY = 20_000;

  /** Queries are cut to this many words, well inside Lucene's limit of 1,024 clauses. */
  private static final int MAX_QUERY_WORDS = 200;

  private final Map<Path, SegmentIndex> byFolder;
  private final Corpus corpus;
  private final Lazy<MultiReader> reader = new Lazy<>(this::join);

  private ExampleIndex(Map<Path, SegmentIndex> byFolder, Corpus corpus) {
    this.byFolder = byFolder;
    this.corpus = corpus;
  }

  /** Indexes the examples of one segment. */
  public static void write(Path folder, long revision, List<Example> examples) {
    SegmentIndex.write(folder, revision, examples, true);
  }

  /**
   * The same for a segment that may never be searched. If it is small, its words are indexed only
   * when it is, in memory.
   */
  public static void writeSparingly(Path folder, long revision, List<Example> examples) {
    SegmentIndex.write(folder, revision, examples, examples.size() > MOST_IN_MEMORY);
  }

  /**
   * Opens and verifies the folders of a corpus's segments, given in the same order.
   *
   * @throws DamagedFileException if one is missing or damaged
   */
  public static ExampleIndex open(List<Path> folders, Corpus corpus) {
    return open(folders, corpus, null);
  }

  /** The same, sharing the folders that {@code previous} has already opened. */
  public static ExampleIndex open(
      List<Path> folders, Corpus corpus, @Nullable ExampleIndex previous) {
    Map<Path, SegmentIndex> byFolder = new LinkedHashMap<>();
    for (int number = 0; number < folders.size(); number++) {
      Path folder = folders.get(number);
      SegmentIndex shared = previous == null ? null : previous.byFolder.get(folder);
      int size = corpus.firstIndex(number + 1) - corpus.firstIndex(number);
      byFolder.put(folder, shared == null ? SegmentIndex.open(folder, size) : shared);
    }
    return new ExampleIndex(byFolder, corpus);
  }

  private MultiReader join() {
    List<SegmentIndex> segments = List.copyOf(byFolder.values());
    try {
      DirectoryReader[] readers = new DirectoryReader[segments.size()];
      for (int number = 0; number < readers.length; number++) {
        readers[number] =
            segments
                .get(number)
                .reader(
                    IntStream.range(corpus.firstIndex(number), corpus.firstIndex(number + 1))
                        .mapToObj(index -> corpus.at(index).decode(corpus.vocabulary())));
      }
      return new MultiReader(readers);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The table of each segment, in order. */
  public List<MatchingTreeTable> matchingTrees() {
    return byFolder.values().stream().map(SegmentIndex::matchingTrees).toList();
  }

  /** Names the stored nodes that have the same head word, head tag and production as a node. */
  public static NodeKey withHead(String word, String tag, Tree node) {
    return new NodeKey(HEAD, headKey(word, tag, node));
  }

  /** Names the stored nodes that have the same production as a node, whatever their head. */
  public static NodeKey withProduction(Tree node) {
    return new NodeKey(PRODUCTION, production(node));
  }

  /** A set of stored nodes. */
  public record NodeKey(String field, String text) {}

  /**
   * The nodes with a key in about {@code limit} examples of each segment, evenly spread.
   *
   * @return pairs of a corpus index and a node number counted from the example's first node
   */
  public int[] sample(NodeKey key, int limit) {
    IntArrayList found = new IntArrayList();
    try {
      for (LeafReaderContext context : reader.get().leaves()) {
        sample(context, term(key.field(), key.text()), limit, found);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found.toIntArray();
  }

  private void sample(LeafReaderContext context, Term term, int limit, IntArrayList found)
      throws IOException {
    LeafReader leaf = context.reader();
    TermsEnum terms = Terms.getTerms(leaf, term.field()).iterator();
    if (!terms.seekExact(term.bytes())) {
      return;
    }
    int stride = terms.docFreq() <= limit ? 1 : Math.max(1, leaf.maxDoc() / limit);
    PostingsEnum postings = terms.postings(null, PostingsEnum.POSITIONS);
    int document = postings.nextDoc();
    while (document != DocIdSetIterator.NO_MORE_DOCS) {
      int index = context.docBase + document;
      boolean live = corpus.isLive(index);
      for (int remaining = live ? postings.freq() : 0; remaining > 0; remaining--) {
        found.add(index);
        found.add(postings.nextPosition());
      }
      document = postings.advance(live ? (document / stride + 1) * stride : document + 1);
    }
  }

  /**
   * Examples that meet every given condition, the most relevant first.
   *
   * @param asSource words that the source must all hold, unless the target holds {@code asTarget}
   * @param asTarget the same text, tokenised as the target language
   * @param head the word of a node
   * @param tag that word's part of speech
   */
  public List<Example> search(
      @Nullable Sentence asSource,
      @Nullable Sentence asTarget,
      @Nullable String head,
      @Nullable String tag,
      int limit) {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    if (asSource != null && asTarget != null) {
      BooleanQuery.Builder either = new BooleanQuery.Builder();
      either.add(allWords(SOURCE, asSource), Occur.SHOULD);
      either.add(allWords(TARGET, asTarget), Occur.SHOULD);
      query.add(either.build(), Occur.MUST);
    }
    if (head != null) {
      String prefix = head.toLowerCase(Locale.ROOT) + " " + (tag == null ? "" : tag + " ");
      query.add(
          new PrefixQuery(term(HEAD, prefix.substring(0, Math.min(200, prefix.length())))),
          Occur.MUST);
    } else if (tag != null) {
      query.add(new TermQuery(term(TAG, tag)), Occur.MUST);
    }
    int hidden = reader.get().maxDoc() - corpus.size();
    int wanted = (int) Math.max(1, Math.min(reader.get().maxDoc(), (long) limit + hidden));
    try {
      List<Example> examples = new ArrayList<>();
      for (ScoreDoc hit : new IndexSearcher(reader.get()).search(query.build(), wanted).scoreDocs) {
        if (examples.size() < limit && corpus.isLive(hit.doc)) {
          examples.add(corpus.at(hit.doc).decode(corpus.vocabulary()));
        }
      }
      return examples;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Families of homologous TSCs that meet some conditions, the commonest first. */
  public List<TscSearch.Family> tscs(TscSearch.Conditions wanted) {
    try {
      Terms terms = MultiTerms.getTerms(reader.get(), TSC);
      return terms == null ? List.of() : new TscSearch(corpus, wanted).in(terms);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Query allWords(String field, Sentence words) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (int token = 0; token < Math.min(words.size(), MAX_QUERY_WORDS); token++) {
      PhraseQuery.Builder word = new PhraseQuery.Builder();
      searchUnits(words.slice(token, token + 1)).forEach(unit -> word.add(term(field, unit)));
      all.add(word.build(), Occur.MUST);
    }
    return all.build();
  }

  private static Term term(String field, String text) {
    return new Term(field, cut(text));
  }
}
