package org.precedent.engine.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.PackedTrees;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.TranslationCounter;
import org.precedent.corpus.Translations;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.Likeness;
import org.precedent.engine.tsc.MatchSite;
import org.precedent.engine.tsc.MatchSite.Strictness;
import org.precedent.engine.tsc.StoredNode;
import org.precedent.engine.tsc.TscMatcher;

/**
 * Adds TSCs to a forest. Each node gets its minimal TSC under any head, and the largest ones that
 * it shares with the nearest examples.
 */
final class TreeEdges {
  /** What each node of a matching tree is worth, beside a head word that is the same. */
  private static final float SIZE = 0.1f;

  private static final int COMPOSED = 2;
  private static final int OPTIONS = 10;

  private final InputTree tree;
  private final Productions productions;
  private final PieceScorer scorer;
  private final Forest forest;
  private final IntArrayList gaps = new IntArrayList();

  /** A node of a near example that has the production of an input node. */
  private record Twin(Neighbour neighbour, StoredNode stored) {}

  /** The TSCs of a twin. */
  private record Instance(Twin twin, List<Fragment> fragments) {}

  TreeEdges(InputTree tree, Productions productions, PieceScorer scorer, Forest forest) {
    this.tree = tree;
    this.productions = productions;
    this.scorer = scorer;
    this.forest = forest;
  }

  void add(List<Neighbour> neighbours) {
    // The forest has one node for a span, so a TSC of a node with one child would make a cycle.
    IntArrayList branches = new IntArrayList();
    List<List<Twin>> twins = new ArrayList<>();
    for (int node = tree.root(); node >= 0; node--) {
      if (tree.packed.right(node) != PackedTrees.NONE) {
        branches.add(node);
        twins.add(new ArrayList<>());
      }
    }
    long[] wanted = new long[branches.size()];
    for (int branch = 0; branch < wanted.length; branch++) {
      wanted[branch] = tree.packed.production(branches.getInt(branch));
    }
    for (Neighbour neighbour : neighbours) {
      findTwins(neighbour, wanted, twins);
    }
    for (int branch = 0; branch < wanted.length; branch++) {
      add(new MatchSite(tree, branches.getInt(branch)), twins.get(branch));
    }
  }

  private static void findTwins(Neighbour neighbour, long[] wanted, List<List<Twin>> twins) {
    StoredExample example = neighbour.example();
    PackedTrees trees = example.trees();
    for (int node = example.firstNode(), root = example.root(); node <= root; node++) {
      long production = trees.right(node) == PackedTrees.NONE ? 0 : trees.production(node);
      for (int branch = 0; production != 0 && branch < wanted.length; branch++) {
        if (wanted[branch] == production) {
          twins.get(branch).add(new Twin(neighbour, new StoredNode(example, node)));
        }
      }
    }
  }

  private void add(MatchSite site, List<Twin> twins) {
    for (long shape : bestShapes(site, twins)) {
      if (shape != MatchSite.NO_MATCH && shape != MatchSite.MINIMAL) {
        add(site, shape, twins, null);
      }
    }
    Translations minimal = productions.of(site);
    if (minimal.size() > 0) {
      add(site, MatchSite.MINIMAL, twins, minimal);
    }
  }

  /** The matching trees that have most head words in common with a twin. */
  private static long[] bestShapes(MatchSite site, List<Twin> twins) {
    long[] shapes = new long[COMPOSED];
    float[] scores = new float[COMPOSED];
    for (Twin twin : twins) {
      long shape = site.largestShape(twin.stored, Strictness.ANY_HEADS_BINARIZED);
      if (shape == MatchSite.NO_MATCH) {
        continue;
      }
      float score = site.score(shape, twin.stored, Likeness.NONE) + Long.bitCount(shape) * SIZE;
      int rank = 0;
      while (rank < COMPOSED - 1 && shapes[rank] != shape) {
        rank++;
      }
      if (score > scores[rank]) {
        for (; rank > 0 && score > scores[rank - 1]; rank--) {
          shapes[rank] = shapes[rank - 1];
          scores[rank] = scores[rank - 1];
        }
        shapes[rank] = shape;
        scores[rank] = score;
      }
    }
    return shapes;
  }

  /** Without a {@code sample}, the twins are all that is known of the tree. */
  private void add(MatchSite site, long shape, List<Twin> twins, @Nullable Translations sample) {
    List<Instance> instances = new ArrayList<>();
    for (Twin twin : twins) {
      if (site.fits(shape, twin.stored, gaps)) {
        instances.add(new Instance(twin, MatchSite.cut(twin.stored, gaps, TscMatcher.SLACK)));
      }
    }
    MatchSite.Leaves leaves = site.leaves(shape);
    Evidence evidence =
        new Evidence(
            sample == null ? count(instances) : sample,
            leaves.tokens(),
            Surroundings.of(tree, site.root),
            ForestFeature.TREE_PIECES);
    boolean matched = false;
    for (Instance instance : instances) {
      evidence.addNear(instance.twin.neighbour, instance.fragments);
      if (!matched && !instance.fragments.isEmpty()) {
        matched = true;
        int nodes = Long.bitCount(shape) + leaves.slots().length;
        evidence.match = site.score(shape, instance.twin.stored, Likeness.COMMONEST_SENSES) / nodes;
      }
    }
    int[] slots = leaves.slots();
    int[] spans = new int[2 * slots.length];
    for (int slot = 0; slot < slots.length; slot++) {
      spans[2 * slot] = tree.packed.start(slots[slot]);
      spans[2 * slot + 1] = tree.packed.end(slots[slot]);
    }
    forest.add(
        scorer.pieces(evidence), tree.packed.start(site.root), tree.packed.end(site.root), spans);
  }

  private static Translations count(List<Instance> instances) {
    TranslationCounter counter = new TranslationCounter(Translations.NONE, instances.size());
    for (Instance instance : instances) {
      counter.add(instance.fragments, Surroundings.of(instance.twin.stored));
    }
    return counter.build(OPTIONS, instances.size());
  }
}
