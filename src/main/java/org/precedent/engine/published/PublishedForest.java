package org.precedent.engine.published;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.OuterGaps;
import org.precedent.corpus.PackedTrees;
import org.precedent.corpus.Pattern;
import org.precedent.corpus.StoredExample;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.StoredNode;
import org.precedent.engine.tsc.Tsc;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.engine.tsc.TscMatcher;
import org.precedent.search.Choices;
import org.precedent.search.Citation;
import org.precedent.search.Input;
import org.precedent.search.Node;
import org.precedent.search.Rule;
import org.precedent.search.Weights;
import org.precedent.syntax.Tree;

/** Builds the greedy TSC forest of one input, with the four features that belong to a TSC. */
final class PublishedForest {
  private static final int NEIGHBOURS = 20;
  private static final int SAMPLE = 200;
  private static final int TARGETS = 30;

  private final TscLibrary library;
  private final InputTree tree;
  private final Input input;
  private final Weights weights;
  private final TscMatcher matcher;
  private final IntSet inputWords;

  /** The instances of one target among homologous TSCs, represented by the best matched. */
  private static final class Target {
    Fragment fragment;
    float match;
    float context;
    int count;

    Target(Fragment fragment) {
      this.fragment = fragment;
    }
  }

  PublishedForest(TscLibrary library, InputTree tree, Weights weights) {
    this.library = library;
    this.tree = tree;
    this.weights = weights;
    input = tree.input;
    matcher =
        new TscMatcher(library, tree, library.corpus.nearest(input.sentence(), NEIGHBOURS), SAMPLE);
    inputWords = new IntOpenHashSet(input.words());
  }

  /** The forest below an input node. */
  Node tile(int at) {
    Tree subtree = tree.node(at);
    Node node = Node.of(tree.name(at), subtree.start(), subtree.end());
    if (subtree.isLeaf()) {
      node.add(new Choices(wordRules(subtree.start()), weights, TARGETS));
      return node;
    }
    Tsc tsc = matcher.greedyChoice(at);
    if (tsc != null) {
      node.add(
          new Choices(rules(tsc.instances(), tsc.tokens()), weights, TARGETS), tile(tsc.slots()));
    } else {
      int right = tree.packed.right(at);
      int left = tree.packed.left(at);
      Node[] children =
          tile(right == PackedTrees.NONE ? new int[] {left} : new int[] {left, right});
      node.add(new Choices(Rule.glue(children.length, new float[0]), weights), children);
    }
    return node;
  }

  private Node[] tile(int[] nodes) {
    return Arrays.stream(nodes).mapToObj(this::tile).toArray(Node[]::new);
  }

  private List<Rule> rules(List<Tsc.Instance> instances, int[] tokens) {
    Long2ObjectLinkedOpenHashMap<Target> targets = new Long2ObjectLinkedOpenHashMap<>();
    int total = 0;
    for (Tsc.Instance instance : instances) {
      float context = instance.fragments().isEmpty() ? 0 : cosine(instance.stored().example());
      for (Fragment fragment : instance.fragments()) {
        Target target =
            targets.computeIfAbsent(fragment.translationKey(), key -> new Target(fragment));
        if (instance.score() + context > target.match + target.context) {
          target.fragment = fragment;
          target.match = instance.score();
          target.context = context;
        }
        target.count++;
        total++;
      }
    }
    List<Rule> rules = new ArrayList<>();
    for (Target target : targets.values()) {
      float[] features = new float[weights.size()];
      features[PublishedFeature.MATCH.ordinal()] = target.match;
      features[PublishedFeature.CONTEXT.ordinal()] = target.context;
      features[PublishedFeature.WORD_TRANSLATION.ordinal()] = wordTranslation(target.fragment);
      features[PublishedFeature.SELECTION.ordinal()] =
          (float) Math.log((double) target.count / total);
      rules.add(Rule.of(target.fragment, tokens, input, features));
    }
    return rules;
  }

  private static float wordTranslation(Fragment fragment) {
    return (fragment.forwardWeight() + fragment.backwardWeight()) / 2;
  }

  /** A lone word is translated as the examples did, or else by the dictionary, or else copied. */
  private List<Rule> wordRules(int token) {
    int word = input.words()[token];
    List<Tsc.Instance> instances = new ArrayList<>();
    for (Occurrence place :
        word < 0 ? List.<Occurrence>of() : library.corpus.sample(new Pattern(word), SAMPLE)) {
      List<Fragment> cut = place.cut(OuterGaps.NEITHER, TscMatcher.SLACK);
      StoredExample example = place.example();
      instances.add(
          new Tsc.Instance(
              new StoredNode(example, example.root()),
              cut.isEmpty() ? Fragment.ofOpenWord(example, place.tokens()[0]) : cut,
              example.tag(place.tokens()[0]) == tree.tags[token] ? 1 : 0));
    }
    List<Rule> rules = rules(instances, new int[] {token});
    if (rules.stream().allMatch(rule -> rule.target().length == 0)) {
      rules.clear();
      List<Input.Entry> entries =
          input.entries().stream().filter(e -> e.from() == token && e.to() == token + 1).toList();
      for (Input.Entry entry : entries) {
        if (entry.kind() != Citation.Kind.COPIED || entries.size() == 1) {
          float[] features = new float[weights.size()];
          features[PublishedFeature.SELECTION.ordinal()] = (float) -entry.logRank();
          rules.add(input.rule(entry, features));
        }
      }
    }
    return rules;
  }

  private float cosine(StoredExample example) {
    IntSet words = new IntOpenHashSet(example.sourceWords());
    long shared = words.intStream().filter(inputWords::contains).count();
    return (float) (shared / Math.sqrt((double) words.size() * inputWords.size()));
  }
}
