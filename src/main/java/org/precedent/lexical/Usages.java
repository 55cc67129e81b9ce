package org.precedent.lexical;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Lexicon;
import org.precedent.corpus.Memo;
import org.precedent.corpus.Vocabulary;
import org.precedent.corpus.WordTable;
import org.precedent.text.Token;

/** Samples how the examples translate each source word, and remembers it. Threads may share it. */
public final class Usages {
  private static final int SAMPLE = 60;

  /** A word that the examples hold at most this often also learns from its relatives. */
  private static final int RARE = 2;

  private static final int RELATIVES = 2;

  /** A source word with this share of a target word's links is one of its meanings. */
  private static final double NO_ACCIDENT = 0.02;

  /** A target word with this share of its links to negations is one itself. */
  private static final double DENYING = 0.15;

  /** Below this share are also words that only accompany a negation, as 任何 does. */
  private static final double NEGATING = 0.3;

  /** A character with this share negates any word that holds it, as 无 does 无效. */
  private static final double MOSTLY = 0.5;

  private static final int KEPT_WORDS = 1 << 13;
  private static final int PROFILE_BYTES = 500;

  private final Corpus corpus;
  private final NegationSurvey negationSurvey;
  private final NegativeWords negativeWords;
  private final @Nullable WordForms forms;
  private final UsageSurvey ofWords;
  private final UsageSurvey ofOtherForms;
  private final Memo profiles = new Memo(KEPT_WORDS);

  private final WordTable<Target> targets;

  /**
   * What is known of a source word in all its forms.
   *
   * @param forms the ids of its other forms
   */
  record Profile(Usage own, Usage background, int[] forms, NegativeWords.Sense sense) {
    static final Profile UNKNOWN =
        new Profile(Usage.NONE, Usage.NONE, new int[0], NegativeWords.Sense.POSITIVE);
  }

  /**
   * What is known of a target word.
   *
   * @param linked the share of its occurrences that translate a source word, or 0 for punctuation
   * @param denial the share of its links that lead to negations
   * @param negates whether negating is its main work, or that of one of its characters
   */
  record Target(WordKeys keys, float linked, float denial, boolean negates) {
    /** Whether it often translates a negation. */
    boolean denies() {
      return denial >= (float) DENYING;
    }
  }

  /** Without {@code forms}, each form of a word stands alone. */
  public Usages(Corpus corpus, @Nullable WordForms forms) {
    this.corpus = corpus;
    negationSurvey = new NegationSurvey(corpus);
    negativeWords =
        new NegativeWords(corpus, word -> ofTarget(word, corpus.vocabulary()::word).negates);
    this.forms = forms;
    IntFunction<WordKeys> keys = word -> ofTarget(word, corpus.vocabulary()::word).keys;
    ofWords = new UsageSurvey(corpus, SAMPLE, keys);
    ofOtherForms = new UsageSurvey(corpus, SAMPLE / 6, keys);
    targets = new WordTable<>(corpus.vocabulary());
  }

  Profile ofSource(int word, Token token, String tag) {
    if (word < 0 || token.kind() != Token.Kind.WORD) {
      return Profile.UNKNOWN;
    }
    long key = HashCommon.murmurHash3((long) word << 32 ^ token.surface().hashCode());
    key = HashCommon.murmurHash3(key + tag.hashCode());
    Profile profile = profiles.get(key, Profile.class);
    if (profile == null) {
      profile = sample(word, token, tag);
      profiles.put(key, profile, PROFILE_BYTES);
    }
    return profile;
  }

  /** Whether all the examples link two words so many times, and more than by accident. */
  boolean areLinked(int source, int target, int times) {
    Lexicon lexicon = corpus.lexicon();
    return lexicon.count(source, target) >= times
        && lexicon.backward(source, target) >= NO_ACCIDENT;
  }

  /** Whether a target word is no article or the like that a source word is linked to by chance. */
  boolean explains(int source, int target) {
    return corpus.lexicon().backward(source, target) >= NO_ACCIDENT
        || (corpus.lexicon().forward(source, target) >= MOSTLY
            && corpus.lexicon().count(source, target) > 1);
  }

  /** How surely a source word of the examples is one that gets translated, from 0 to 1. */
  float contentfulness(int source) {
    if (source == Vocabulary.BOUNDARY
        || !Character.isLetter(corpus.vocabulary().word(source).codePointAt(0))) {
      return 0;
    }
    int unlinked = corpus.lexicon().count(source, Lexicon.NOTHING);
    double total = unlinked / corpus.lexicon().forward(source, Lexicon.NOTHING);
    return (float) Math.max(0, 1 - 2 * unlinked / (total + 4));
  }

  private Profile sample(int word, Token token, String tag) {
    int[] others = otherForms(word, token, tag);
    UsageSurvey.Tiers usage = ofWords.of(word);
    for (int form : others) {
      usage = usage.plus(ofOtherForms.of(form));
    }
    return new Profile(usage.own(), usage.background(), others, negativeWords.of(word));
  }

  private int[] otherForms(int word, Token token, String tag) {
    if (forms == null) {
      return new int[0];
    }
    IntArrayList others = IntArrayList.wrap(forms.known(token, tag, corpus));
    others.rem(word);
    if (others.isEmpty() && corpus.sourceCount(new int[] {word}, 0, 1) <= RARE) {
      others = IntArrayList.wrap(forms.relatives(token, tag, corpus));
      others.rem(word);
      others.size(Math.min(RELATIVES, others.size()));
    }
    return others.toIntArray();
  }

  /** {@code spelling} also knows the words that no example has. */
  Target ofTarget(int word, IntFunction<String> spelling) {
    Target target = targets.get(word);
    if (target == null) {
      target = measure(word, spelling.apply(word));
      targets.put(word, target);
    }
    return target;
  }

  private Target measure(int word, String text) {
    double denial = negationSurvey.share(word);
    boolean negates = denial >= NEGATING;
    for (int index = 0; index < text.length() && !negates; index++) {
      if (Character.isIdeographic(text.charAt(index))) {
        int part = corpus.vocabulary().id(text.substring(index, index + 1));
        negates =
            part >= 0 && part != word && ofTarget(part, corpus.vocabulary()::word).denial >= MOSTLY;
      }
    }
    boolean letters = Character.isLetter(text.codePointAt(0));
    float linked = letters ? 1 - (float) corpus.lexicon().backward(Lexicon.NOTHING, word) : 0;
    return new Target(WordKeys.of(text), linked, (float) denial, negates);
  }
}
