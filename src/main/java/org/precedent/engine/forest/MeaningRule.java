package org.precedent.engine.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.Translations;
import org.precedent.lexical.Correspondence;
import org.precedent.lexical.Polarity;
import org.precedent.lexical.WordRole;
import org.precedent.search.Input;

/**
 * Rules out the pieces that lose a word of the input or bring in one of their own. This is no
 * feature, so tuning cannot trade it away.
 */
final class MeaningRule {
  /** A translation that the examples give this often is an idiom, whatever its words do. */
  private static final int IDIOM = 3;

  /** A word that this many near examples add is the team's way of putting such messages. */
  private static final int CUSTOM = 2;

  /** A target word that is this surely unaccounted for may stand for a word that seems lost. */
  private static final float STAND_IN = 0.2f;

  private final Input input;
  private final Correspondence words;
  private final Polarity polarity;
  private final List<Neighbour> neighbours;

  /** By token: the id of its word if a translation must hold that very word, or else -1. */
  private final int[] kept;

  MeaningRule(Input input, Correspondence words, Polarity polarity, List<Neighbour> neighbours) {
    kept = new int[input.size()];
    for (int token = 0; token < kept.length; token++) {
      kept[token] = input.isKept(token) ? input.words()[token] : -1;
    }
    this.input = input;
    this.words = words;
    this.polarity = polarity;
    this.neighbours = neighbours;
  }

  /** Whether a translation of the source whose words stand at {@code tokens} may be searched. */
  boolean allows(Evidence.Tally tally, int[] tokens) {
    Translations.Option piece = tally.option;
    return (keepsToWords(piece.fragment(), tokens, piece.count())
            || (tally.nearest != null && isParaphrase(tally.nearest, tokens)))
        && !isInexcusable(piece.fragment(), tokens)
        && !overrulesTeam(piece, tokens);
  }

  /**
   * Whether a piece neither loses nor adds a word.
   *
   * @param sightings how many examples translate the piece's source so
   */
  private boolean keepsToWords(Fragment fragment, int[] tokens, int sightings) {
    int[] target = fragment.target();
    int[] translations = fragment.layout().translations();
    for (int word = 0; word < tokens.length; word++) {
      boolean unproven = sightings < IDIOM && words.isContent(tokens[word]);
      if ((translations[word] < 0 || unproven) && words.loses(tokens[word], target)) {
        return false;
      }
    }
    for (int index = 0; sightings < IDIOM && index < target.length; index++) {
      if (target[index] >= 0 && words.adds(target[index])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a piece of one of the team's near examples says the same in other words: it loses and
   * adds together, and what it adds does not belong to the rest of its example.
   */
  private boolean isParaphrase(Fragment fragment, int[] tokens) {
    if (fragment.example().isBackground()) {
      return false;
    }
    int[] target = fragment.target();
    boolean standsIn = false;
    boolean inserts = false;
    for (int index = 0; index < target.length; index++) {
      int word = target[index];
      if (word >= 0 && words.adds(word)) {
        if (words.belongsToRest(word, fragment.example())) {
          return false;
        }
        inserts |= !inserts && fragment.linkOf(index) < 0 && !isCustomary(word);
      }
      standsIn |= word >= 0 && words.unfounded(word) > STAND_IN;
    }
    for (int word = 0; word < tokens.length; word++) {
      standsIn |= isGuess(fragment, word, tokens);
    }
    boolean loses = false;
    for (int word = 0; word < tokens.length; word++) {
      int token = tokens[word];
      if (words.loses(token, target)) {
        loses = true;
        boolean dropped = fragment.layout().translations()[word] < 0 && words.isContent(token);
        if (dropped && (!standsIn || words.role(token) == WordRole.NEGATION)) {
          return false;
        }
      }
    }
    return loses || !inserts;
  }

  /** One sighting cannot tell whether a function word has a translation, or its neighbour has. */
  private boolean isGuess(Fragment fragment, int word, int[] tokens) {
    int token = tokens[word];
    return fragment.layout().translations()[word] >= 0
        && words.role(token) == WordRole.FUNCTION
        && words.ownOccurrences(token) + words.backgroundOccurrences(token) == 1;
  }

  /**
   * Whether a piece loses or invents a negation, or translates a kept word, which no idiom or
   * paraphrase excuses.
   */
  private boolean isInexcusable(Fragment fragment, int[] tokens) {
    if (polarity.reverses(tokens, fragment.target())) {
      return true;
    }
    for (int token : tokens) {
      if (kept[token] >= 0 && !IntArrayList.wrap(fragment.target()).contains(kept[token])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a piece that only the background has lacks a term that the team has settled on, or
   * leaves a word untranslated that is nearly always translated.
   */
  private boolean overrulesTeam(Translations.Option piece, int[] tokens) {
    for (int word = 0; piece.count() == piece.borrowed() && word < tokens.length; word++) {
      int token = tokens[word];
      boolean untranslated =
          piece.fragment().layout().translations()[word] == input.words()[token]
              && input.isOrdinary(token)
              && !words.isOftenKept(token);
      if (untranslated || words.departsFromTerm(token, piece.fragment().target())) {
        return true;
      }
    }
    return false;
  }

  private boolean isCustomary(int word) {
    int count = 0;
    for (int rank = 0; rank < neighbours.size() && count < CUSTOM; rank++) {
      StoredExample example = neighbours.get(rank).example();
      if (!example.isBackground()
          && example.hasTargetWord(word)
          && !words.belongsToRest(word, example)) {
        count++;
      }
    }
    return count == CUSTOM;
  }
}
