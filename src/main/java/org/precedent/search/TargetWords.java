package org.precedent.search;

import java.util.List;
import java.util.Optional;
import org.precedent.corpus.Vocabulary;
import org.precedent.corpus.WordTable;
import org.precedent.lm.EndingModel;
import org.precedent.lm.LanguageModel;
import org.precedent.lm.TargetModels;

/** Spells target word ids for the language models, and remembers it. Threads may share it. */
public final class TargetWords {
  private final TargetModels models;

  private final WordTable<Spelling> known;

  /**
   * A word as n-gram features see it.
   *
   * @param word its id in the word model, alone in an array
   * @param characters its ids in the character model
   * @param ending its id in the ending model, alone in an array, if there is such a model
   * @param hashes a hash of each character, which tells apart those that the model does not know
   * @param hash that of the whole word
   * @param length its length as a string
   */
  public record Spelling(
      int[] word, int[] characters, int[] ending, int[] hashes, int hash, int length) {}

  public TargetWords(Vocabulary vocabulary, TargetModels models) {
    this.models = models;
    known = new WordTable<>(vocabulary);
  }

  public Spelling spelling(int id, Input input) {
    Spelling spelling = known.get(id);
    if (spelling == null) {
      spelling = spell(input.vocabulary().word(id));
      known.put(id, spelling);
    }
    return spelling;
  }

  private Spelling spell(String word) {
    List<String> characters = TargetModels.characters(word);
    EndingModel endings = models.endings();
    int[] ids = new int[characters.size()];
    int[] hashes = new int[ids.length];
    for (int index = 0; index < ids.length; index++) {
      ids[index] = models.characters().id(characters.get(index));
      hashes[index] = characters.get(index).hashCode();
    }
    return new Spelling(
        new int[] {models.words().id(word)},
        ids,
        endings == null ? new int[0] : new int[] {endings.id(word)},
        hashes,
        word.hashCode(),
        word.length());
  }

  /** The log probability of the target's words. */
  public LanguageModelFeature wordModel(Input input, Feature feature, Weights weights) {
    return new LanguageModelFeature(
        models.words(), id -> spelling(id, input).word(), feature, weights.of(feature));
  }

  /** The log probability of the target's characters. */
  public LanguageModelFeature characterModel(Input input, Feature feature, Weights weights) {
    return new LanguageModelFeature(
        models.characters(), id -> spelling(id, input).characters(), feature, weights.of(feature));
  }

  /** The log probability of the words' endings, in a language that inflects. */
  public Optional<LanguageModelFeature> endingModel(Input input, Feature feature, Weights weights) {
    return Optional.ofNullable(models.endings())
        .map(
            endings ->
                new LanguageModelFeature(
                    endings.model(),
                    id -> spelling(id, input).ending(),
                    feature,
                    weights.of(feature)));
  }

  public boolean hasCharacters() {
    return models.hasCharacters();
  }

  /** The word model's log probability of a whole sentence, or of a part without its context. */
  public float logProbability(int[] words, Input input, boolean complete) {
    LanguageModel model = models.words();
    return LanguageModelFeature.score(model, id -> spelling(id, input).word(), words, complete);
  }
}
