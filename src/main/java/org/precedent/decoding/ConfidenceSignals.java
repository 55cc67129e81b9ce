package org.precedent.decoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.precedent.decoding.Confidence.Signal;
import org.precedent.lm.LanguageModel;
import org.precedent.lm.TargetModels;
import org.precedent.search.Citation;
import org.precedent.snapshot.Snapshot;
import org.precedent.text.OutputWord;
import org.precedent.text.Token;

/** Adds the {@link Signal}s of one part's translation to those of its message. */
final class ConfidenceSignals {
  private static final int RIVALS = 20;

  /** Turns a difference of scores into one of log probabilities. */
  private static final double SHARPNESS = 0.8;

  /** The length of the character n-grams by which translations are compared. */
  private static final int NGRAM = 4;

  private final Grounding part;
  private final Snapshot snapshot;
  private final float[] sums;

  ConfidenceSignals(Grounding part, Snapshot snapshot, float[] sums) {
    this.part = part;
    this.snapshot = snapshot;
    this.sums = sums;
  }

  void add() {
    Signal.BIAS.add(sums, part.source.size());
    addDoubts();
    addSourceWords();
    addTargetWords();
    addFluency();
    addAgreement();
  }

  private void addDoubts() {
    List<Suspicion> doubts = new ArrayList<>();
    new Suspicions(part, offset -> offset, doubts).find();
    for (Suspicion doubt : doubts) {
      if (doubt.kind() == Suspicion.Kind.UNTRANSLATED) {
        Signal.UNTRANSLATED.add(sums, 1);
        Signal.UNTRANSLATED_SHARE.add(sums, 1);
      } else if (doubt.kind() != Suspicion.Kind.BACKGROUND) {
        Signal.DOUBTS.add(sums, 1);
      }
    }
  }

  private void addSourceWords() {
    int[] written = snapshot.corpus().vocabulary().ids(part.source.words());
    int[] lookedUp = part.wording.input().words();
    for (int token = 0; token < written.length; token++) {
      Token word = part.source.token(token);
      if (word.kind() != Token.Kind.WORD || !Character.isLetter(word.word().codePointAt(0))) {
        continue;
      }
      boolean fromExample = part.citationOf(token).kind() == Citation.Kind.EXAMPLE;
      Signal.OTHER_FORMS.add(sums, fromExample && written[token] != lookedUp[token] ? 1 : 0);
      Signal.FUNCTION_WORDS.add(sums, part.words.isContent(token) ? 0 : 1);
      if (part.isTerm(token)) {
        Signal.SCARCE_TERMS.add(sums, 1 / (1 + part.words.count(token, part.piece(token))));
      }
    }
  }

  private void addTargetWords() {
    int[] target = part.target;
    for (int word = 0; word < target.length; word++) {
      Citation citation = part.wording.origins().get(word).citation();
      if (citation.kind() == Citation.Kind.EXAMPLE) {
        Signal.TRESPASS.add(sums, part.words.trespass(target[word], citation.tokens()));
      }
      if (word > 0 && snapshot.corpus().targetCount(target, word - 1, word + 1) == 0) {
        Signal.NEW_PAIRS.add(sums, 1);
      }
    }
  }

  /**
   * Holds each word's probability in its place against its probability anywhere, so that a rare
   * word is no fault. The team's language model and the background's count alike.
   */
  private void addFluency() {
    List<TargetModels> models = new ArrayList<>(List.of(snapshot.targetModels()));
    Snapshot.BackgroundModels background = snapshot.background();
    if (background != null) {
      models.add(background.targetModels());
    }
    List<OutputWord> words = part.wording.words();
    double[] inPlace = new double[words.size() + 1];
    double[] anywhere = new double[inPlace.length];
    for (TargetModels ofTier : models) {
      LanguageModel model = ofTier.words();
      int state = model.begin();
      for (int at = 0; at < inPlace.length; at++) {
        int word = at < words.size() ? model.id(words.get(at).word()) : LanguageModel.END;
        long step = model.step(state, word);
        state = LanguageModel.state(step);
        inPlace[at] += Math.exp(LanguageModel.score(step));
        anywhere[at] += Math.exp(LanguageModel.score(model.step(LanguageModel.EMPTY, word)));
      }
    }
    for (int at = 0; at < inPlace.length; at++) {
      double lift = Math.log(inPlace[at] / anywhere[at]);
      (lift < 0 ? Signal.UNEXPECTED : Signal.EXPECTED).add(sums, Math.abs(lift));
    }
  }

  private void addAgreement() {
    IntList own = ngrams(part.target);
    for (int[] rival : part.wording.search().sample(RIVALS, SHARPNESS)) {
      IntList other = ngrams(rival);
      IntSet held = new IntOpenHashSet(other);
      double shared = own.intStream().filter(held::contains).count();
      double longer = Math.max(1, Math.max(own.size(), other.size()));
      Signal.AGREEMENT.add(sums, part.source.size() * shared / longer / RIVALS);
    }
  }

  /** Hashes of the character n-grams of some words. The first few are shorter. */
  private IntList ngrams(int[] words) {
    String text =
        IntStream.of(words)
            .mapToObj(part.wording.input().vocabulary()::word)
            .map(word -> word.startsWith("⟨") ? "⟨⟩" : word)
            .collect(Collectors.joining());
    IntList hashes = new IntArrayList(text.length());
    for (int end = 1; end <= text.length(); end++) {
      hashes.add(text.substring(Math.max(0, end - NGRAM), end).hashCode());
    }
    return hashes;
  }
}
