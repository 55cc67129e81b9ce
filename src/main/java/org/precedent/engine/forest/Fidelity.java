package org.precedent.engine.forest;

import java.util.Set;
import org.precedent.corpus.Layout;
import org.precedent.corpus.Translations;
import org.precedent.engine.tsc.InputTree;
import org.precedent.lexical.Correspondence;
import org.precedent.lexical.WordRole;

/** Scores how closely a piece keeps to the input's words. */
final class Fidelity {

  /** A word without a link is still translated by a target word that stands for it this often. */
  private static final float KEPT = 0.1f;

  /** Keeps the logarithm of a share finite. */
  private static final float FLOOR = 0.03f;

  /** The share of a word's length by which a translation may differ from the usual ones. */
  private static final float TOLERANCE = 0.3f;

  private static final Set<String> LINKING_TAGS = Set.of("IN", "TO", "CC", "WRB");

  private final Correspondence words;

  private final InputTree tree;

  Fidelity(Correspondence words, InputTree tree) {
    this.words = words;
    this.tree = tree;
  }

  private ForestFeature dropped(int token) {
    return switch (words.role(token)) {
      case NEGATION -> ForestFeature.DROPPED_NEGATION;
      case CODE -> ForestFeature.DROPPED_CODE;
      case SYMBOL -> ForestFeature.DROPPED_SYMBOL;
      case CONTENT -> ForestFeature.DROPPED_CONTENT;
      case FUNCTION -> ForestFeature.DROPPED_FUNCTION;
    };
  }

  /** Adds the features of a piece whose source words stand at {@code tokens}. */
  void add(Scorecard card, Layout layout, int[] tokens) {
    int[] target = layout.target();
    if (card.heeds(ForestFeature.EXCESS)) {
      addLength(card, layout, tokens);
    }
    for (int word = 0; word < tokens.length; word++) {
      int token = tokens[word];
      int translation = layout.translations()[word];
      if (translation < 0) {
        addOmission(card, token, target);
      }
      if (words.isContent(token)) {
        addTerm(card, token, target);
        if (translation == tree.input.words()[token] && !tree.input.looksLikeName(token)) {
          float kept = words.ownCount(token, new int[] {translation});
          card.add(ForestFeature.UNTRANSLATED, 1 - kept / (words.ownOccurrences(token) + 1));
        }
      }
    }
    for (int index = 0; index < target.length; index++) {
      if (target[index] >= 0) {
        addTargetWord(card, target[index], layout.links()[index], tokens);
      }
    }
  }

  /**
   * A compound is often linked to only one of the words that it translates. Its length then gives
   * it away: "Öffnungszeiten" says more than "opening" does.
   */
  private void addLength(Scorecard card, Layout layout, int[] tokens) {
    float usual = 0;
    int terms = 0;
    for (int word = 0; word < tokens.length; word++) {
      if (words.isContent(tokens[word]) && layout.translations()[word] >= 0) {
        usual += words.usualLength(tokens[word]);
        terms++;
      }
    }
    int length = 0;
    for (int index = 0; usual > 0 && index < layout.links().length; index++) {
      int link = layout.links()[index];
      length +=
          link >= 0 && words.isContent(tokens[link]) ? words.length(layout.target()[index]) : 0;
    }
    if (length > 0) {
      float surplus = (length - usual) * terms / usual;
      card.add(ForestFeature.EXCESS, Math.max(0, surplus - TOLERANCE));
    }
  }

  void addStranded(Scorecard card, Translations.Option piece) {
    card.add(ForestFeature.STRANDED, words.stranded(piece.fragment()) / piece.count());
  }

  private void addOmission(Scorecard card, int token, int[] target) {
    boolean missed = words.share(token, target) < KEPT;
    card.add(
        words.isContent(token) && !missed ? ForestFeature.DROPPED_FUNCTION : dropped(token), 1);
    if (missed) {
      card.add(ForestFeature.DROPPED_LINKS, LINKING_TAGS.contains(tree.tag(token)) ? 1 : 0);
      card.addLog(ForestFeature.OMISSION, FLOOR + words.omitted(token));
    }
  }

  /** Scores how a content word is translated. */
  private void addTerm(Scorecard card, int token, int[] target) {
    int occurrences = words.ownOccurrences(token) + words.backgroundOccurrences(token);
    if (occurrences > 1 && words.count(token, target) <= 1) {
      card.add(ForestFeature.OUTVOTED, Scorecard.log(occurrences) / 2);
    }
    card.addLog(ForestFeature.FIDELITY, FLOOR + words.share(token, target));
    card.addLog(
        ForestFeature.OWN_TERM,
        (words.ownCount(token, target) + 0.5f) / (words.ownOccurrences(token) + 0.5f));
  }

  /** {@code link} is the index in {@code tokens} of what the word translates, or -1. */
  private void addTargetWord(Scorecard card, int word, int link, int[] tokens) {
    if (!words.hasLetters(word)) {
      card.add(ForestFeature.INSERTED_MARKS, link < 0 ? 1 : 0);
      return;
    }
    card.add(ForestFeature.UNFOUNDED, words.unfounded(word));
    card.add(ForestFeature.TRESPASS, words.trespass(word, tokens));
    if (link >= 0 && words.role(tokens[link]) == WordRole.SYMBOL) {
      card.add(ForestFeature.FILLER, 1);
    }
  }
}
