package org.precedent.engine.stsg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.precedent.search.Choices;
import org.precedent.search.Input;
import org.precedent.search.Node;
import org.precedent.search.Rule;
import org.precedent.search.Weights;

/**
 * The published decoder's hypergraph. A rule applies where the input has exactly its source tree,
 * and a slot takes only translations with its target label, so a site has a node for each label.
 * Fallbacks have no label, and fit every slot.
 */
final class StrictForest {
  private final Input input;
  private final Weights weights;
  private final Sites sites;
  private final Matcher matcher;
  private final Fallbacks fallbacks;
  private final Choices same;
  private final Map<Site, Node> unlabelled = new HashMap<>();
  private final Map<Site, Node> anyLabel = new HashMap<>();
  private final Map<Labelled, Node> labelled = new HashMap<>();

  private record Labelled(Site site, int label) {}

  StrictForest(RuleBook book, Input input, Weights weights) {
    this.input = input;
    this.weights = weights;
    sites = Sites.ofSource(input.tree(), book.options);
    matcher = new Matcher(book, input, sites);
    fallbacks = new Fallbacks(book, input, weights);
    same = new Choices(Rule.glue(1, new float[0]), weights);
  }

  /** Adds all edges, and returns the node of the whole input. */
  Node build() {
    sites.all().forEach(this::addJoin);
    fallbacks.addWords(
        (from, to, choices) -> sites.at(from, to).forEach(site -> unlabelled(site).add(choices)));
    matcher.matches().forEach(this::addRules);
    return anyLabel(sites.at(0, input.size()).get(0));
  }

  private void addJoin(Site site) {
    Site below =
        site.isNode() ? new Site(site.from(), site.to(), site.depth() + 1, site.kind()) : site;
    List<Node> parts = new ArrayList<>();
    ElementaryTree.forEachTopNode(
        input.tree(),
        0,
        below,
        (node, depth) ->
            parts.add(anyLabel(new Site(node.start(), node.end(), depth, Site.Kind.NODE))));
    if (!parts.isEmpty()) {
      unlabelled(site).add(fallbacks.join(parts.size()), parts.toArray(new Node[0]));
    }
  }

  private void addRules(Matcher.Match match) {
    RuleGroup.Evidence fitting = matcher.sameTree(match);
    Site root = match.tree().root();
    List<RuleGroup.Pool> rules = match.group().pools();
    for (int number = 0; number < rules.size(); number++) {
      if (fitting.has(number)) {
        RuleGroup.Pool rule = rules.get(number);
        Node[] tails = new Node[match.tree().slots().length];
        Arrays.setAll(
            tails, slot -> labelled(match.tree().slots()[slot], rule.targetLabels()[slot + 1]));
        Choices choices =
            new Choices(Rule.of(rule.fragment(), match.tokens(), input, rule.features()), weights);
        labelled(root, rule.targetLabels()[0]).add(choices, tails);
        anyLabel(root).add(choices, tails);
      }
    }
  }

  private Node unlabelled(Site site) {
    return unlabelled.computeIfAbsent(site, this::newNode);
  }

  private Node anyLabel(Site site) {
    return anyLabel.computeIfAbsent(site, this::newNodeWithFallbacks);
  }

  private Node labelled(Site site, int label) {
    return labelled.computeIfAbsent(new Labelled(site, label), key -> newNodeWithFallbacks(site));
  }

  private Node newNodeWithFallbacks(Site site) {
    Node node = newNode(site);
    node.add(same, unlabelled(site));
    return node;
  }

  private Node newNode(Site site) {
    return Node.of(ElementaryTree.label(input.tree(), site), site.from(), site.to());
  }
}
