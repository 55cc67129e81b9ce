package org.precedent.engine.stsg;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.precedent.syntax.Binarizer;
import org.precedent.syntax.Tree;

/** All sites of one tree. */
final class Sites {
  /** The most siblings in a run, and the most source tokens of a site that crosses constituents. */
  private static final int MAX_RUN = 10;

  private static final int MAX_SEQUENCE_NODES = 3;

  private final Spans spans;
  private final boolean wholeChains;
  private final List<List<Site>> byStart = new ArrayList<>();
  private final Int2ObjectMap<List<Site>> bySpan = new Int2ObjectOpenHashMap<>();

  private Sites(Tree tree, Spans spans, boolean wholeChains, int maxCrossing) {
    this.spans = spans;
    this.wholeChains = wholeChains;
    for (int token = 0; token < tree.end(); token++) {
      byStart.add(new ArrayList<>());
    }
    addNodes(tree, 0);
    if (spans.includes(Spans.BINARIZED)) {
      for (Tree node : Binarizer.binarize(tree).postOrder()) {
        addSequence(node.start(), node.end(), Site.Kind.SIBLINGS);
      }
    }
    if (spans.includes(Spans.SIBLINGS)) {
      tree.postOrder().forEach(node -> addRuns(node.children()));
    }
    if (spans.includes(Spans.SEQUENCES)) {
      addCrossing(tree.end(), maxCrossing);
    }
    byStart.forEach(sites -> sites.sort(Comparator.comparingInt(Site::to)));
  }

  static Sites ofSource(Tree tree, GrammarOptions options) {
    return new Sites(tree, options.source(), options.strict(), MAX_RUN);
  }

  static Sites ofTarget(Tree tree, GrammarOptions options) {
    return new Sites(tree, options.target(), options.strict(), tree.end());
  }

  /** Unless labels are strict, the top of a unary chain stands for all of it. */
  private void addNodes(Tree node, int depth) {
    if (wholeChains || at(node.start(), node.end()).isEmpty()) {
      add(new Site(node.start(), node.end(), depth, Site.Kind.NODE));
    }
    node.children().forEach(child -> addNodes(child, depth + 1));
  }

  private void addRuns(List<Tree> siblings) {
    for (int first = 0; first < siblings.size(); first++) {
      for (int last = first + 1; last < Math.min(siblings.size(), first + MAX_RUN); last++) {
        addSequence(siblings.get(first).start(), siblings.get(last).end(), Site.Kind.SIBLINGS);
      }
    }
  }

  private void addCrossing(int size, int maxWidth) {
    // The fewest nodes that cover a span: the longest node at its start, then those of the rest.
    int[][] nodes = new int[size + 1][size + 1];
    for (int from = size - 1; from >= 0; from--) {
      int longest = from + 1;
      for (int to = from + 1; to <= Math.min(size, from + maxWidth); to++) {
        List<Site> known = at(from, to);
        longest = !known.isEmpty() && known.get(0).isNode() ? to : longest;
        nodes[from][to] = 1 + nodes[longest][to];
        if (spans == Spans.ANY || nodes[from][to] <= MAX_SEQUENCE_NODES) {
          addSequence(from, to, Site.Kind.CROSSING);
        }
      }
    }
  }

  private void addSequence(int from, int to, Site.Kind kind) {
    if (at(from, to).isEmpty()) {
      add(new Site(from, to, 0, kind));
    }
  }

  private void add(Site site) {
    byStart.get(site.from()).add(site);
    bySpan.computeIfAbsent(site.from() << 16 | site.to(), span -> new ArrayList<>(1)).add(site);
  }

  /** The sites of exactly a span, from the top down. Only a unary chain has several. */
  List<Site> at(int from, int to) {
    return bySpan.getOrDefault(from << 16 | to, List.of());
  }

  /** The sites that start at a token, the narrowest first. There is at least one. */
  List<Site> startingAt(int token) {
    return byStart.get(token);
  }

  List<Site> all() {
    return byStart.stream().flatMap(List::stream).toList();
  }

  /**
   * Whether two slots may stand side by side in a rule that has further symbols. Where one slot
   * could take the place of both, they would only multiply the derivations.
   */
  boolean mayAdjoin(Site left, Site right) {
    return spans == Spans.NODES
        || (left.isNode() && right.isNode() && at(left.from(), right.to()).isEmpty());
  }
}
