package org.precedent.engine.tsc;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2FloatLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.StoredExample;
import org.precedent.engine.tsc.MatchSite.Strictness;
import org.precedent.snapshot.ExampleIndex;

/**
 * Matches stored TSCs against the nodes of one input. The candidates at a node are the nodes of the
 * nearest examples that have its production, and a sample from the index.
 */
public final class TscMatcher {
  /** The most unlinked target words that a TSC takes along on each side. */
  public static final int SLACK = 2;

  private final TscLibrary library;
  private final InputTree tree;
  private final int sampleSize;

  /** For each production of the input, the nodes of the nearest examples that have it. */
  private final Long2ObjectMap<List<StoredNode>> nearByProduction = new Long2ObjectOpenHashMap<>();

  public TscMatcher(
      TscLibrary library, InputTree tree, List<Neighbour> neighbours, int sampleSize) {
    this.library = library;
    this.tree = tree;
    this.sampleSize = sampleSize;
    for (int node = 0; node <= tree.root(); node++) {
      nearByProduction.put(tree.packed.production(node), new ArrayList<>());
    }
    for (Neighbour neighbour : neighbours) {
      StoredExample example = neighbour.example();
      for (int stored = example.firstNode(), root = example.root(); stored <= root; stored++) {
        List<StoredNode> alike = nearByProduction.get(example.trees().production(stored));
        if (alike != null) {
          alike.add(new StoredNode(example, stored));
        }
      }
    }
  }

  /** The stored nodes to try at a node: with its head word, or also with any other. */
  public List<StoredNode> candidates(int node, boolean anyHead) {
    List<StoredNode> found = new ArrayList<>(nearByProduction.get(tree.packed.production(node)));
    library.addNodes(tree.headKey(node), sampleSize, found);
    if (anyHead) {
      library.addNodes(ExampleIndex.withProduction(tree.node(node)), sampleSize, found);
    }
    LongOpenHashSet seen = new LongOpenHashSet(found.size());
    found.removeIf(stored -> !seen.add((long) stored.example().id() << 32 | stored.node()));
    return found;
  }

  /**
   * The TSC that greedy matching takes at a node: the best-scoring one, backing off from the
   * published condition to other heads and then to binarised pieces. Null if none matches.
   */
  public @Nullable Tsc greedyChoice(int node) {
    MatchSite site = new MatchSite(tree, node);
    List<StoredNode> candidates = candidates(node, false);
    for (Strictness strictness : Strictness.values()) {
      if (strictness == Strictness.ANY_HEADS) {
        candidates = candidates(node, true);
      }
      List<Tsc> best = best(site, candidates, strictness, 1);
      if (!best.isEmpty()) {
        return best.get(0);
      }
    }
    return null;
  }

  /** Up to {@code limit} different TSCs, by the best match score of any instance. */
  public List<Tsc> best(
      MatchSite site, List<StoredNode> candidates, Strictness strictness, int limit) {
    Long2FloatLinkedOpenHashMap scores = new Long2FloatLinkedOpenHashMap();
    for (StoredNode stored : candidates) {
      long shape = site.largestShape(stored, strictness);
      if (shape != MatchSite.NO_MATCH) {
        scores.put(
            shape, Math.max(scores.get(shape), site.score(shape, stored, Likeness.BEST_SENSES)));
      }
    }
    long[] shapes = scores.keySet().toLongArray();
    LongArrays.mergeSort(shapes, (a, b) -> Float.compare(scores.get(b), scores.get(a)));
    List<Tsc> best = new ArrayList<>();
    for (int rank = 0; rank < shapes.length && best.size() < limit; rank++) {
      Tsc tsc = homologous(site, shapes[rank], candidates, strictness.heads);
      if (tsc.instances().stream().anyMatch(instance -> !instance.fragments().isEmpty())) {
        best.add(tsc);
      }
    }
    return best;
  }

  /** All candidates that have a matching tree, perhaps only those with the input's head word. */
  public Tsc homologous(MatchSite site, long shape, List<StoredNode> candidates, boolean sameHead) {
    List<Tsc.Instance> instances = new ArrayList<>();
    IntArrayList gaps = new IntArrayList();
    for (StoredNode stored : candidates) {
      if ((!sameHead || tree.hasSameHead(site.root, stored.example(), stored.node()))
          && site.fits(shape, stored, gaps)) {
        instances.add(
            new Tsc.Instance(
                stored,
                MatchSite.cut(stored, gaps, SLACK),
                site.score(shape, stored, Likeness.BEST_SENSES)));
      }
    }
    MatchSite.Leaves leaves = site.leaves(shape);
    return new Tsc(site.root, shape, leaves.tokens(), leaves.slots(), instances);
  }
}
