package org.precedent.engine.forest;

import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.precedent.context.ContextModels;
import org.precedent.context.FormModel;
import org.precedent.context.SenseModel;
import org.precedent.context.Swaps;
import org.precedent.context.Syntax;
import org.precedent.context.Tagged;
import org.precedent.corpus.Layout;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.search.Input;
import org.precedent.search.NgramFeature;
import org.precedent.search.TargetWords;
import org.precedent.search.Weights;

/** What the context models predict for one input, as features of pieces. */
final class Predictions {
  private static final int[] NO_GAPS = {};

  final Swaps swaps;
  private final TscLibrary library;
  private final Input input;
  private final SenseModel.Lifts[] lifts;
  private final SenseModel.Lifts @Nullable [] backgroundLifts;
  private final float[] presence;
  private final FormModel inflection;

  /** By token: its {@link Syntax}. It is empty in a language without endings. */
  private final int[][] syntax;

  private final Long2FloatOpenHashMap fits = new Long2FloatOpenHashMap();

  /** By the low bits of a word's id. */
  private final @Nullable Form[] forms = new Form[512];

  /** What a target word adds to the features, wherever it stands. */
  private record Form(
      int word,
      FormModel.Form endings,
      int hash,
      int letters,
      int characters,
      int common,
      float presence) {}

  Predictions(TscLibrary library, @Nullable SenseModel background, Input input) {
    ContextModels models = library.contextModels;
    inflection = models.forms();
    this.library = library;
    this.input = input;

    Tagged tagged = new Tagged(input.sentence(), input.tree());
    syntax = new int[inflection.isTrained() ? input.size() : 0][];
    Arrays.setAll(syntax, token -> Syntax.of(tagged, token));
    swaps = models.order().swaps(tagged);
    presence = library.contextModels.presence().logOdds(tagged);
    lifts = lifts(models.senses(), tagged, input);
    backgroundLifts = background == null ? null : lifts(background, tagged, input);
  }

  private static SenseModel.Lifts[] lifts(SenseModel model, Tagged tagged, Input input) {
    SenseModel.Lifts[] lifts = new SenseModel.Lifts[input.size()];
    Arrays.setAll(lifts, token -> model.lifts(tagged, token, input.sentence().token(token).word()));
    return lifts;
  }

  /** Scores a piece whose source words stand at {@code tokens}. */
  void add(Scorecard card, Layout layout, int[] tokens) {
    for (int word = 0; word < tokens.length; word++) {
      int id = layout.translations()[word];
      int translation = id < 0 ? SenseModel.NOTHING : form(id).hash;
      card.add(ForestFeature.SENSE, lifts[tokens[word]].of(translation));
      if (id >= 0 && syntax.length > 0) {
        card.add(ForestFeature.FORM, fit(tokens[word], id));
      }
      if (backgroundLifts != null) {
        card.add(ForestFeature.BACKGROUND_SENSE, backgroundLifts[tokens[word]].of(translation));
      }
    }
    if (layout.wordSwaps().length > 0) {
      card.add(ForestFeature.HEAD_ORDER, swaps.ofHeads(layout.wordSwaps(), tokens, NO_GAPS));
      card.add(ForestFeature.WORD_ORDER, swaps.ofOthers(layout.wordSwaps(), tokens, NO_GAPS));
    }
    addTarget(card, layout.target());
  }

  private float fit(int token, int word) {
    return fits.computeIfAbsent(
        (long) token << 32 | word, (long key) -> inflection.fit(syntax[token], form(word).endings));
  }

  /** The agreement of neighbouring words, in a language that has endings. */
  Optional<NgramFeature> agreement(Weights weights) {
    return syntax.length == 0
        ? Optional.empty()
        : Optional.of(
            new Agreement(
                inflection, word -> form(word).endings, weights.of(ForestFeature.AGREEMENT)));
  }

  /** Scores the length of a target, and the common characters in it. */
  void addTarget(Scorecard card, int[] target) {
    for (int word : target) {
      if (word >= 0) {
        Form form = form(word);
        card.add(ForestFeature.WORDS, 1);
        card.add(ForestFeature.LETTERS, form.letters / 4f);
        card.add(ForestFeature.CHARACTERS, form.characters);
        card.add(ForestFeature.COMMON_CHARACTERS, form.common);
        card.add(ForestFeature.PRESENCE, form.presence);
      }
    }
  }

  private Form form(int word) {
    Form form = forms[word & (forms.length - 1)];
    if (form == null || form.word != word) {
      form = measure(word);
      forms[word & (forms.length - 1)] = form;
    }
    return form;
  }

  private Form measure(int word) {
    TargetWords.Spelling spelling = library.targetWords.spelling(word, input);
    int common = 0;
    float odds = 0;
    for (int hash : spelling.hashes()) {
      int column = library.contextModels.presence().column(hash);
      if (column >= 0) {
        common++;
        odds += presence[column];
      }
    }
    int characters = spelling.hashes().length;
    return new Form(
        word,
        FormModel.Form.of(input.vocabulary().word(word)),
        spelling.hash(),
        spelling.length() - characters,
        characters,
        common,
        odds);
  }
}
