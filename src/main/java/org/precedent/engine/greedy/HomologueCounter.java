package org.precedent.engine.greedy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.context.SenseModel;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Layout;
import org.precedent.corpus.StoredExample;
import org.precedent.engine.greedy.Homologues.Sighting;
import org.precedent.engine.greedy.Homologues.TargetString;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.search.Input;
import org.precedent.snapshot.MatchingTree;

/** Cuts the TSCs of one matching tree out of examples, and counts their targets. */
final class HomologueCounter {
  /** The most unlinked target words that a TSC takes along on each side. */
  private static final int SLACK = 1;

  /** The most targets kept, other than those of corrections. */
  private static final int TARGETS = 6;

  /** Is taken off every count, since most TSCs are seen once and once says little. */
  private static final float DISCOUNT = 0.5f;

  /** Instances of a target seldom differ in their links, so only the first few are weighed. */
  private static final int WEIGHED = 4;

  private final TscLibrary library;
  private final Fluency fluency;
  private final MatchingTree tree;
  private final Input input;
  private final Footprint inInput;
  private final List<Tally> tallies = new ArrayList<>(4);
  private final List<Place> places = new ArrayList<>();
  private float coherence;
  private int teamPlaces;

  private record Place(
      int index, StoredExample example, int node, Footprint footprint, Tally[] tallies) {}

  /** The instances of one target. */
  private static final class Tally {
    final long key;
    Fragment best;
    float weight = Float.NEGATIVE_INFINITY;
    int count;
    int inTeam;
    int open;
    boolean corrected;
    float shared;

    /** Its bit among the targets that are kept, or 0. */
    int bit;

    Tally(long key, Fragment first) {
      this.key = key;
      best = first;
    }
  }

  /**
   * Prepares for a piece of an input's tree. What it builds holds for any input with that piece.
   */
  HomologueCounter(TscLibrary library, Fluency fluency, MatchingTree tree, InputTree parse) {
    this.library = library;
    this.fluency = fluency;
    this.tree = tree;
    input = parse.input;
    inInput = Footprint.of(tree, parse.packed);
  }

  /**
   * The TSCs at a place. A lone word that is not closed gives what it is linked to, if anything.
   */
  static List<Fragment> cut(StoredExample example, Footprint at) {
    if (at.to() - at.from() == 1 && !example.isClosed(at.from(), at.to())) {
      return Fragment.ofOpenWord(example, at.from());
    }
    return Fragment.cut(example, at.from(), at.to(), at.gaps(), SLACK);
  }

  /**
   * Counts a node if it has the tree.
   *
   * @param index the example's in the corpus
   * @param number the node's, counted from the example's first
   * @param coherent the share of the tree's places in that segment that give a TSC
   */
  void add(int index, int number, float coherent) {
    StoredExample example = library.corpus.at(index);
    int node = example.firstNode() + number;
    Footprint footprint = inInput.twinIn(example, node, input.words());
    List<Fragment> fragments = footprint == null ? List.of() : cut(example, footprint);
    if (footprint == null || fragments.isEmpty()) {
      return;
    }
    coherence += coherent;
    Tally[] own = new Tally[fragments.size()];
    for (int way = 0; way < own.length; way++) {
      Fragment fragment = fragments.get(way);
      Tally tally = tally(fragment);
      if (tally.count++ < WEIGHED) {
        float lexical = fragment.forwardWeight() + fragment.backwardWeight();
        tally.best = lexical > tally.weight ? fragment : tally.best;
        tally.weight = Math.max(tally.weight, lexical);
      }
      tally.shared += 1f / own.length;
      tally.inTeam += example.isBackground() ? 0 : 1;
      tally.open += example.isClosed(footprint.from(), footprint.to()) ? 0 : 1;
      tally.corrected |= example.correctedAt() > 0;
      own[way] = tally;
    }
    teamPlaces += example.isBackground() ? 0 : 1;
    places.add(new Place(index, example, node, footprint, own));
  }

  private Tally tally(Fragment fragment) {
    long key = fragment.translationKey();
    for (int index = 0; index < tallies.size(); index++) {
      if (tallies.get(index).key == key) {
        return tallies.get(index);
      }
    }
    tallies.add(new Tally(key, fragment));
    return tallies.get(tallies.size() - 1);
  }

  /** Null if no place gave a TSC. */
  @Nullable Homologues build(long key) {
    if (places.isEmpty()) {
      return null;
    }
    tallies.sort((a, b) -> Float.compare(merit(b), merit(a)));
    List<TargetString> targets = new ArrayList<>();
    for (Tally tally : tallies) {
      if (targets.size() < (tally.corrected ? Homologues.MAX_TARGETS : TARGETS)) {
        tally.bit = 1 << targets.size();
        targets.add(target(tally));
      }
    }
    Sighting[] sightings = new Sighting[places.size()];
    for (int index = 0; index < sightings.length; index++) {
      sightings[index] = sighting(places.get(index));
    }
    return new Homologues(key, tree, targets.toArray(new TargetString[0]), sightings);
  }

  /** The team's examples count double, and lexical weights order the many targets seen as often. */
  private static float merit(Tally tally) {
    return tally.count + tally.inTeam + tally.weight / 1000;
  }

  private Sighting sighting(Place place) {
    StoredExample example = place.example;
    int targets = 0;
    for (Tally tally : place.tallies) {
      targets |= tally.bit;
    }
    int partner = place.footprint.partner(example.root());
    int word = example.sourceWord(partner);
    long sense = partner < 0 ? 0 : library.sketch(word, example.tag(partner));
    WordBag sentence = WordBag.of(example.sourceWords());
    return new Sighting(
        place.index,
        place.node,
        Setting.of(place.footprint, word, sense, example::tag, sentence),
        targets,
        example.correctedAt() > 0,
        example.isBackground());
  }

  private TargetString target(Tally tally) {
    Fragment fragment = tally.best;
    Layout layout = fragment.layout();
    float[] features = new float[GreedyFeature.OF_A_TARGET];
    addFrequencies(features, tally);
    addForm(features, fragment, layout);
    int[] senses = new int[layout.translations().length];
    for (int word = 0; word < senses.length; word++) {
      int translation = layout.translations()[word];
      senses[word] =
          translation < 0
              ? SenseModel.NOTHING
              : library.targetWords.spelling(translation, input).hash();
    }
    IntArrayList common = addSpelling(features, fragment.target(), library, input);
    return new TargetString(
        tally.key,
        fragment.target(),
        layout,
        (float) tally.count / places.size(),
        features,
        senses,
        common.toIntArray(),
        fluency.alone(fragment.target(), input));
  }

  /** Counts a target's words and characters, and returns the presence model's columns of those. */
  static IntArrayList addSpelling(float[] features, int[] target, TscLibrary library, Input input) {
    IntArrayList columns = new IntArrayList();
    for (int word : target) {
      if (word >= 0) {
        int[] characters = library.targetWords.spelling(word, input).hashes();
        GreedyFeature.WORDS.add(features, 1);
        GreedyFeature.CHARACTERS.add(features, characters.length);
        for (int character : characters) {
          int column = library.contextModels.presence().column(character);
          if (column >= 0) {
            columns.add(column);
          }
        }
      }
    }
    GreedyFeature.COMMON_CHARACTERS.add(features, columns.size());
    return columns;
  }

  private void addFrequencies(float[] features, Tally tally) {
    float kept = 1 - DISCOUNT / tally.count;
    float share = (float) tally.count / places.size();
    GreedyFeature.SELECTION.add(features, Math.log(share * kept));
    GreedyFeature.SHARED_SELECTION.add(features, Math.log(tally.shared / places.size()));
    GreedyFeature.COHERENCE.add(features, Math.log(coherence / places.size()));
    GreedyFeature.RARITY.add(features, 1.0 / tally.count);
    GreedyFeature.TREE_RARITY.add(features, 1.0 / places.size());
    GreedyFeature.WORD_TRANSLATION.add(features, tally.best.forwardWeight());
    GreedyFeature.INVERSE_WORD_TRANSLATION.add(features, tally.best.backwardWeight());
    GreedyFeature.LOOSE_WORDS.add(features, (float) tally.open / tally.count);
    GreedyFeature.BACKGROUND.add(features, tally.inTeam == 0 ? Math.max(1, tree.words()) : 0);
    GreedyFeature.TEAM_SELECTION.add(features, Votes.lift(tally.inTeam, teamPlaces, share, 1));
  }

  private void addForm(float[] features, Fragment fragment, Layout layout) {
    GreedyFeature.PIECES.add(features, 1);
    GreedyFeature.BARE_PIECES.add(features, tree.words() == 0 ? 1 : 0);
    GreedyFeature.REORDERINGS.add(features, layout.gapSwaps().length > 0 ? 1 : 0);
    GreedyFeature.SPARE_WORDS.add(features, tree.hasSpareWord() ? 1 : 0);
    GreedyFeature.INSERTED.add(features, layout.inserted());
    int[] target = fragment.target();
    for (int end = 0; end < target.length; end += Math.max(1, target.length - 1)) {
      GreedyFeature.INSERTED_OUTSIDE.add(
          features, target[end] >= 0 && fragment.linkOf(end) < 0 ? 1 : 0);
    }
  }
}
