package org.precedent.snapshot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.corpus.LinkedTree;
import org.precedent.io.DamagedFileException;
import org.precedent.io.PrecedentException;
import org.precedent.lm.TargetModels;
import org.precedent.syntax.Tree;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/**
 * One segment's share of the {@link ExampleIndex}: a folder with its matching trees and its Lucene
 * index. The default engine needs only the former, so the latter may be left to the first search.
 */
final class SegmentIndex {
  static final String TSC = "tsc";
  static final String HEAD = "head";
  static final String TAG = "tag";
  static final String PRODUCTION = "production";
  static final String SOURCE = "source";
  static final String TARGET = "target";

  /** Terms are cut to this many characters, inside Lucene's limit of 32 KB. */
  private static final int MAX_TERM = 10_000;

  private static final String MATCHING_TREES = "matching-trees";

  private final MatchingTreeTable matchingTrees;
  private @Nullable DirectoryReader reader;

  private SegmentIndex(MatchingTreeTable matchingTrees, @Nullable DirectoryReader reader) {
    this.matchingTrees = matchingTrees;
    this.reader = reader;
  }

  static void write(Path folder, long revision, List<Example> examples, boolean withLucene) {
    List<Example> inOrder = examples.stream().sorted(Comparator.comparingInt(Example::id)).toList();
    try {
      Files.createDirectories(folder);
      if (withLucene) {
        try (Directory directory = new IndexDirectory(folder)) {
          index(inOrder, directory);
        }
      }
    } catch (IOException e) {
      throw new PrecedentException("cannot write " + folder + ": " + e.getMessage(), e);
    }
    MatchingTreeTable.Builder matchingTrees = new MatchingTreeTable.Builder();
    inOrder.forEach(example -> matchingTrees.add(new LinkedTree(example)));
    matchingTrees.write(folder.resolve(MATCHING_TREES), revision);
  }

  /**
   * Opens and verifies the folder of a segment with so many examples.
   *
   * @throws DamagedFileException if it is missing or damaged
   */
  static SegmentIndex open(Path folder, int examples) {
    String[] names = folder.toFile().list();
    if (names == null) {
      throw new DamagedFileException(folder, "is missing");
    }
    SegmentIndex opened;
    try {
      boolean withLucene = !Arrays.stream(names).allMatch(MATCHING_TREES::equals);
      opened =
          new SegmentIndex(
              MatchingTreeTable.open(folder.resolve(MATCHING_TREES)),
              withLucene ? verified(folder) : null);
    } catch (IOException | RuntimeException e) {
      throw new DamagedFileException(folder, "is damaged");
    }
    if (opened.reader != null && opened.reader.maxDoc() != examples) {
      throw new DamagedFileException(folder, "belongs to other examples");
    }
    return opened;
  }

  private static DirectoryReader verified(Path folder) throws IOException {
    DirectoryReader reader = DirectoryReader.open(new IndexDirectory(folder));
    for (LeafReaderContext leaf : reader.leaves()) {
      leaf.reader().checkIntegrity();
    }
    return reader;
  }

  MatchingTreeTable matchingTrees() {
    return matchingTrees;
  }

  /** The Lucene index. If the folder has none, it is made from the segment's {@code examples}. */
  synchronized DirectoryReader reader(Stream<Example> examples) throws IOException {
    if (reader == null) {
      Directory memory = new ByteBuffersDirectory();
      index(examples.toList(), memory);
      reader = DirectoryReader.open(memory);
    }
    return reader;
  }

  private static void index(List<Example> examples, Directory directory) throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
    type.freeze();
    // This policy merges only adjacent parts, which keeps the documents in order.
    LogDocMergePolicy policy = new LogDocMergePolicy();
    // Otherwise even a single part is merged again, only to unpack it into many files.
    policy.setNoCFSRatio(1);
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
            .setMergePolicy(policy)
            .setMergeScheduler(new SerialMergeScheduler())
            .setRAMBufferSizeMB(128);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (Example example : examples) {
        writer.addDocument(fields(new LinkedTree(example), type));
      }
      writer.forceMerge(1);
    }
  }

  private static List<Field> fields(LinkedTree linked, FieldType type) {
    Example example = linked.example();
    List<Tree> nodes = linked.nodes();
    List<String> tscs = new ArrayList<>(Collections.nCopies(nodes.size(), ""));
    for (MinimalTsc tsc : MinimalTsc.allOf(linked)) {
      String term = TscSearch.term(tsc);
      tscs.set(tsc.node(), term.length() <= MAX_TERM ? term : "");
    }
    List<String> tags = example.tree().tags();
    List<String> heads =
        nodes.stream()
            .map(n -> headKey(example.source().token(n.head()).word(), tags.get(n.head()), n))
            .toList();
    return List.of(
        new Field(TSC, new Words(tscs), type),
        new Field(HEAD, new Words(heads), type),
        new Field(TAG, new Words(tags), type),
        new Field(
            PRODUCTION, new Words(nodes.stream().map(SegmentIndex::production).toList()), type),
        new Field(SOURCE, new Words(searchUnits(example.source())), type),
        new Field(TARGET, new Words(searchUnits(example.target())), type));
  }

  static String headKey(String word, String tag, Tree node) {
    return word + " " + tag + " " + production(node);
  }

  static String production(Tree node) {
    StringBuilder production = new StringBuilder(node.label());
    node.children().forEach(child -> production.append(' ').append(child.label()));
    return production.toString();
  }

  /** Chinese goes in by characters, so that a search does not depend on segmentation. */
  static List<String> searchUnits(Sentence sentence) {
    List<String> units = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      boolean classed = token.kind() == Token.Kind.PROTECTED;
      units.addAll(
          TargetModels.characters(
              classed ? token.surface().toLowerCase(Locale.ROOT) : token.word()));
    }
    return units;
  }

  static String cut(String text) {
    return text.length() <= MAX_TERM ? text : text.substring(0, MAX_TERM);
  }

  /** Hands Lucene terms that are already tokenised. An empty one only takes up a position. */
  private static final class Words extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private final List<String> words;
    private int next;

    Words(List<String> words) {
      this.words = words;
    }

    @Override
    public boolean incrementToken() {
      int from = next;
      while (next < words.size() && words.get(next).isEmpty()) {
        next++;
      }
      if (next == words.size()) {
        return false;
      }
      clearAttributes();
      term.append(cut(words.get(next++)));
      step.setPositionIncrement(next - from);
      return true;
    }
  }
}
