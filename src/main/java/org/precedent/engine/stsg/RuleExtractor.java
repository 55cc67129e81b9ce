package org.precedent.engine.stsg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts the rules out of one tree pair. A basic rule is a pair of sites with a link between them and
 * none that leads outside; a generalised rule has basic pairs inside it replaced by slots. Each
 * basic rule counts 1, and the rules generalised from it share another 1 equally.
 */
final class RuleExtractor {
  /** The most unlinked words that a target which is no node takes in on each side. */
  private static final int SLACK = 2;

  /** The most words and slots of a generalised source where labels are soft. */
  private static final int MAX_SOFT_SYMBOLS = 6;

  /** Bounds the search at a wide node, nearly all of whose generalisations may be too high. */
  private static final int STEPS_PER_RULE = 100;

  private final TreePair pair;
  private final GrammarOptions options;
  private final Sites sourceSites;
  private final List<Basic> basics = new ArrayList<>();

  /** By first source token: the basic pairs that can become slots. */
  private final List<List<Basic>> slotsAt = new ArrayList<>();

  private record Basic(Site source, Site target) {}

  private RuleExtractor(TreePair pair, GrammarOptions options) {
    this.pair = pair;
    this.options = options;
    sourceSites = Sites.ofSource(pair.sourceTree(), options);
    Sites targetSites = Sites.ofTarget(pair.targetTree(), options);
    for (int token = 0; token < pair.sourceTree().end(); token++) {
      slotsAt.add(new ArrayList<>());
      for (Site site : sourceSites.startingAt(token)) {
        if (pair.example().isClosed(site.from(), site.to())) {
          addBasics(site, targetSites);
        }
      }
    }
  }

  static List<Cut> extract(TreePair pair, GrammarOptions options) {
    RuleExtractor extractor = new RuleExtractor(pair, options);
    List<Cut> rules = new ArrayList<>();
    for (Basic basic : extractor.basics) {
      extractor.addIfLowEnough(basic, List.of(), rules);
      List<Cut> generalized = extractor.new Generalizer(basic).rules();
      generalized.forEach(rule -> rules.add(rule.counted(1f / generalized.size())));
    }
    return rules;
  }

  /** Pairs a closed source with each target that is its links' span, with unlinked words or not. */
  private void addBasics(Site source, Sites targetSites) {
    int span = pair.example().targetSpan(source.from(), source.to());
    int first = span >>> 16;
    int end = (span & 0xFFFF) + 1;
    for (int from = first; from == first || isUnlinked(from); from--) {
      for (int to = end; to == end || isUnlinked(to - 1); to++) {
        int attached = Math.max(first - from, to - end);
        for (Site target : targetSites.at(from, to)) {
          if (target.isNode() || attached <= SLACK) {
            basics.add(new Basic(source, target));
          }
          if (target.isNode() || attached == 0) {
            slotsAt.get(source.from()).add(new Basic(source, target));
          }
        }
      }
    }
  }

  private boolean isUnlinked(int token) {
    return token >= 0 && token < pair.targetTree().end() && pair.example().firstSourceOf(token) < 0;
  }

  private void addIfLowEnough(Basic root, List<Basic> slots, List<Cut> rules) {
    Site[] sourceSlots = new Site[slots.size()];
    Site[] targetSlots = new Site[slots.size()];
    Arrays.setAll(sourceSlots, slot -> slots.get(slot).source);
    Arrays.setAll(targetSlots, slot -> slots.get(slot).target);
    ElementaryTree source = new ElementaryTree(pair.sourceTree(), root.source, sourceSlots);
    ElementaryTree target = new ElementaryTree(pair.targetTree(), root.target, targetSlots);
    if (source.height(options.strict()) <= options.height()
        && target.height(options.strict()) <= options.height()) {
      rules.add(new Cut(pair, source, target, 1));
    }
  }

  /**
   * Finds the generalisations of one basic rule. Those with the fewest source symbols come first,
   * since they are the likeliest to be met again.
   */
  private final class Generalizer {
    private final Basic root;
    private final int end;
    private final List<Basic> chosen = new ArrayList<>();
    private final List<Cut> rules = new ArrayList<>();

    /** By token: bit n is set if n symbols can cover the source from there on. */
    private final long[] lengths;

    private int stepsLeft = STEPS_PER_RULE * options.generalized();

    Generalizer(Basic root) {
      this.root = root;
      end = root.source.to();
      lengths = new long[end + 1];
      lengths[end] = 1;
      for (int token = end - 1; token >= root.source.from(); token--) {
        lengths[token] = lengths[token + 1] << 1;
        for (Basic slot : slotsAt.get(token)) {
          lengths[token] |= isInside(slot) ? lengths[slot.source.to()] << 1 : 0;
        }
      }
    }

    List<Cut> rules() {
      int most = Math.min(root.source.width(), options.strict() ? Long.SIZE - 1 : MAX_SOFT_SYMBOLS);
      for (int symbols = 1; symbols <= most; symbols++) {
        cover(root.source.from(), symbols);
      }
      return rules;
    }

    /** Covers the source from a token on with exactly so many words and slots. */
    private void cover(int token, int symbols) {
      if ((lengths[token] >>> symbols & 1) == 0
          || rules.size() == options.generalized()
          || stepsLeft-- < 0) {
        return;
      }
      if (token == end) {
        if (!chosen.isEmpty()) {
          addIfLowEnough(root, chosen, rules);
        }
        return;
      }
      cover(token + 1, symbols - 1);
      for (Basic slot : slotsAt.get(token)) {
        if (chosen.size() < options.slots() && isInside(slot) && fitsChosen(slot)) {
          chosen.add(slot);
          cover(slot.source.to(), symbols - 1);
          chosen.remove(chosen.size() - 1);
        }
      }
    }

    private boolean isInside(Basic slot) {
      return root.source.holds(slot.source)
          && !slot.source.equals(root.source)
          && root.target.holds(slot.target);
    }

    private boolean fitsChosen(Basic slot) {
      for (Basic other : chosen) {
        boolean wholeRule = other.source.from() == root.source.from() && slot.source.to() == end;
        if (other.target.overlaps(slot.target.from(), slot.target.to())
            || (other.source.to() == slot.source.from()
                && !wholeRule
                && !sourceSites.mayAdjoin(other.source, slot.source))) {
          return false;
        }
      }
      return true;
    }
  }
}
