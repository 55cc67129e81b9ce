package org.precedent.lexical;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.StoredExample;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/**
 * Tells which target words can translate which words of one input, by how the examples usually
 * translate those. It ignores the links of the example that a piece comes from, so it catches the
 * pieces whose links are wrong. One thread uses it at a time.
 */
public final class Correspondence {

  /** What a shared stem or character counts for, beside the whole word. */
  private static final float LOOSE = 0.6f;

  /** The most occurrences that the background counts for, beside the team's. */
  private static final float BACKGROUND_OCCURRENCES = 3;

  /**
   * A word that the examples leave out at least this often is one that the language does without.
   */
  private static final float DISPENSABLE = 0.45f;

  /** The same for a function word. Few are needed so surely: "if", "or", "before". */
  private static final float DISPENSABLE_FUNCTION = 0.2f;

  /** A target word translates a source word that it stands for in this share of the examples. */
  private static final float PLAUSIBLE = 0.02f;

  /** A target word that is linked this often carries content; others are particles. */
  private static final float CONTENTFUL = 0.85f;

  /** The team has settled on a term that it has used this often, in this share of its examples. */
  private static final int SETTLED = 3;

  private static final float SETTLED_SHARE = 0.9f;

  /** A word that the examples leave untranslated in this share of cases may stay so. */
  private static final float OFTEN = 0.1f;

  /** A word with more occurrences than this in its sample is common. */
  private static final int COMMON = 20;

  /** The tags of the function words that can carry meaning, unlike a pronoun or an auxiliary. */
  private static final Set<String> TELLING_TAGS = Set.of("IN", "CC", "DT", "PDT", "MD");

  private final Usages usages;
  private final IntFunction<String> spelling;
  private final int[] words;
  private final Usages.Profile[] profiles;
  private final WordRole[] roles;
  private final boolean[] content;
  private final boolean[] needed;

  /** The content words whose translation the team has settled on. */
  private final BitSet settled = new BitSet();

  /** The tokens' usages: by token those of the team, and then those of the background. */
  private final UsageIndex index;

  /** By the low bits of a target word's id. */
  private final @Nullable Shares[] known = new Shares[512];

  /**
   * How often the examples translate each token with one target word.
   *
   * @param counts as {@link #index} orders them
   * @param all in all examples, as a share
   * @param unfounded how surely the word is content that no token accounts for, from 0 to 1
   * @param best the highest of {@code all}
   */
  private record Shares(
      int word, Usages.Target target, float[] counts, float[] all, float unfounded, float best) {}

  /**
   * Prepares for one input.
   *
   * @param words the id under which the examples know each token, or a negative number
   * @param spelling gives the text of a target word's id
   */
  public Correspondence(
      Usages usages,
      Sentence sentence,
      List<String> tags,
      int[] words,
      IntFunction<String> spelling) {
    this.usages = usages;
    this.spelling = spelling;
    this.words = words;
    profiles = new Usages.Profile[words.length];
    roles = new WordRole[words.length];
    content = new boolean[words.length];
    needed = new boolean[words.length];
    Usage[] columns = new Usage[2 * words.length];
    for (int token = 0; token < words.length; token++) {
      Token word = sentence.token(token);
      profiles[token] = usages.ofSource(words[token], word, tags.get(token));
      roles[token] = WordRole.of(sentence, token, tags.get(token));
      content[token] =
          roles[token] == WordRole.NEGATION || WordRole.isContent(sentence, token, tags.get(token));
      int agreeing = profiles[token].own().commonest();
      settled.set(
          token,
          content[token]
              && agreeing >= SETTLED
              && agreeing >= SETTLED_SHARE * ownOccurrences(token));
      boolean seen = ownOccurrences(token) + backgroundOccurrences(token) > 0;
      needed[token] =
          roles[token] == WordRole.NEGATION
              || (content[token]
                  ? omitted(token) < DISPENSABLE
                  : seen
                      && TELLING_TAGS.contains(tags.get(token))
                      && omitted(token) < DISPENSABLE_FUNCTION);
      columns[token] = profiles[token].own();
      columns[words.length + token] = profiles[token].background();
    }
    index = new UsageIndex(columns);
  }

  /**
   * Whether a token is a negation, or a noun, verb, adjective, adverb or numeral that carries
   * meaning.
   */
  public boolean isContent(int token) {
    return content[token];
  }

  public WordRole role(int token) {
    return roles[token];
  }

  /**
   * Whether a translation must account for a token: it is a negation, or content that the examples
   * seldom leave out.
   */
  public boolean isNeeded(int token) {
    return needed[token];
  }

  /**
   * The share of a token's occurrences that have no translation. It is smoothed toward none, since
   * one example proves little.
   */
  public float omitted(int token) {
    Usage own = profiles[token].own();
    Usage background = profiles[token].background();
    return (own.omissions() + background.omissions())
        / (own.occurrences() + background.occurrences() + 1.5f);
  }

  /** The mean length of a token's translations, or 0 if it has none. */
  public float usualLength(int token) {
    Usage own = profiles[token].own();
    Usage background = profiles[token].background();
    int translated = ownTranslations(token) + background.occurrences() - background.omissions();
    return (own.letters() + background.letters()) / Math.max(1, translated);
  }

  /** The length of a target word. */
  public int length(int word) {
    return target(word).keys().length();
  }

  /** The ids of a token's other forms in the examples. */
  public int[] otherForms(int token) {
    return profiles[token].forms();
  }

  /** How often the team's examples hold a token in any form, up to the size of a sample. */
  public int ownOccurrences(int token) {
    return profiles[token].own().occurrences();
  }

  /** The same for the background. */
  public int backgroundOccurrences(int token) {
    return profiles[token].background().occurrences();
  }

  /**
   * The share of the examples that translate a token with one of some target words. Negative ids
   * are passed over.
   */
  public float share(int token, int[] target) {
    float best = 0;
    for (int word : target) {
      best = word < 0 ? best : larger(best, shares(word).all[token]);
    }
    for (int at = 0; best < PLAUSIBLE && at < target.length; at++) {
      best = target[at] >= 0 && isRareTranslation(token, target[at]) ? PLAUSIBLE : best;
    }
    return best;
  }

  /** The sample of a common word misses its rare translations. */
  private boolean isRareTranslation(int token, int word) {
    return ownOccurrences(token) + backgroundOccurrences(token) > COMMON
        && usages.areLinked(words[token], word, 2);
  }

  /** Quicker than {@link Math#max}, which must mind signed zeros. */
  private static float larger(float one, float other) {
    return one > other ? one : other;
  }

  /** The number of the team's examples that do so. */
  public float ownCount(int token, int[] target) {
    float best = 0;
    for (int word : target) {
      best = word < 0 ? best : larger(best, shares(word).counts[token]);
    }
    return best;
  }

  /** The number of the team's examples that translate a token at all. */
  public int ownTranslations(int token) {
    return ownOccurrences(token) - profiles[token].own().omissions();
  }

  /**
   * The number of those that agree on its commonest translation, but for the ones that use some
   * target words.
   */
  public int ownRival(int token, int[] target) {
    Usage own = profiles[token].own();
    return Math.min(own.commonest(), ownTranslations(token) - (int) ownCount(token, target));
  }

  /** How many examples of either kind translate a token with one of some target words. */
  public float count(int token, int[] target) {
    float best = 0;
    for (int word : target) {
      if (word >= 0) {
        float[] counts = shares(word).counts;
        best = larger(best, counts[token] + counts[words.length + token]);
      }
    }
    return best;
  }

  /** Whether some target words lose a token that must be accounted for. */
  public boolean loses(int token, int[] target) {
    return isNeeded(token) && share(token, target) < PLAUSIBLE;
  }

  /** Whether the team has settled on a translation of a token, and some target words lack it. */
  public boolean departsFromTerm(int token, int[] target) {
    boolean departs = settled.get(token);
    for (int at = 0; departs && at < target.length; at++) {
      departs = target[at] < 0 || !isOwnTranslation(token, target[at]);
    }
    return departs;
  }

  /** One shared character is too little here: 单车 is not the team's 自行车. */
  private boolean isOwnTranslation(int token, int word) {
    WordKeys keys = target(word).keys();
    int held = 0;
    for (int key : keys.held()) {
      held += index.count(key, token) > 0 ? 1 : 0;
    }
    return index.count(keys.whole(), token) > 0
        || held >= Math.max(1, Math.min(2, keys.own().length));
  }

  /** How surely a target word is content that no word of the input accounts for, from 0 to 1. */
  public float unfounded(int word) {
    return shares(word).unfounded;
  }

  /**
   * How much better a target word translates another token than any of a piece's, from 0 to 1. That
   * token's own piece will then say it a second time.
   */
  public float trespass(int word, int[] tokens) {
    Shares shares = shares(word);
    float inside = 0;
    for (int token : tokens) {
      inside = larger(inside, shares.all[token]);
    }
    return (shares.best - inside) * shares.target.linked();
  }

  /** Whether a target word is a word, and no mark or placeholder. */
  public boolean hasLetters(int word) {
    return target(word).linked() > 0;
  }

  /** Whether the examples translate a token with a target word more than by accident. */
  boolean translates(int token, int word) {
    return share(token, new int[] {word}) >= PLAUSIBLE;
  }

  NegativeWords.Sense sense(int token) {
    return profiles[token].sense();
  }

  Usages.Target target(int word) {
    return shares(word).target;
  }

  /** Whether the team has ever left a token untranslated, or the background often does. */
  public boolean isOftenKept(int token) {
    if (words[token] < 0) {
      return false;
    }
    int itself = usages.ofTarget(words[token], spelling).keys().whole();
    int kept = index.count(itself, words.length + token);
    int borrowed = backgroundOccurrences(token);
    float weight = Math.min(borrowed, BACKGROUND_OCCURRENCES);
    return index.count(itself, token) > 0
        || (kept > 0 && weight * kept / borrowed >= OFTEN * (ownOccurrences(token) + weight));
  }

  /** Whether a target word brings in content that the input lacks. */
  public boolean adds(int word) {
    return unfounded(word) >= CONTENTFUL;
  }

  /** Whether a target word translates a word that an example has and the input lacks. */
  public boolean belongsToRest(int word, StoredExample example) {
    IntList given = IntArrayList.wrap(words);
    for (int source : example.sourceWords()) {
      if (!given.contains(source) && usages.areLinked(source, word, 1)) {
        return true;
      }
    }
    return false;
  }

  /**
   * How many content words stand right beside a piece in its example without a translation of their
   * own. The piece may well translate them too, as "Netzwerkfehler" does where it is cut out for
   * "network" alone.
   */
  public float stranded(Fragment piece) {
    return stranded(piece.example(), piece.firstWord(), -1)
        + stranded(piece.example(), piece.lastWord(), 1);
  }

  private float stranded(StoredExample example, int edge, int step) {
    int token = edge + step;
    if (token < 0 || token >= example.sourceLength()) {
      return 0;
    }
    int word = example.sourceWord(token);
    for (int at = Math.max(0, example.firstTargetOf(token));
        at <= example.lastTargetOf(token);
        at++) {
      boolean shared = at >= example.firstTargetOf(edge) && at <= example.lastTargetOf(edge);
      if (!shared && usages.explains(word, example.targetWord(at))) {
        return 0;
      }
    }
    return usages.contentfulness(word);
  }

  private Shares shares(int word) {
    Shares shares = known[word & (known.length - 1)];
    if (shares == null || shares.word != word) {
      shares = measure(word);
      known[word & (known.length - 1)] = shares;
    }
    return shares;
  }

  private Shares measure(int word) {
    int size = words.length;
    Usages.Target target = usages.ofTarget(word, spelling);
    float[] counts = new float[2 * size];
    index.raise(counts, target.keys().whole(), 1);
    for (int key : target.keys().held()) {
      index.raise(counts, key, LOOSE);
    }
    float[] all = new float[size];
    float best = 0;
    for (int token = 0; token < size; token++) {
      if (words[token] == word) {
        all[token] = 1;
      } else if (counts[token] + counts[size + token] > 0) {
        all[token] = share(token, counts[token], counts[size + token]);
      }
      best = larger(best, all[token]);
    }
    for (int token = 0; best < PLAUSIBLE && target.linked() > 0 && token < size; token++) {
      if (isRareTranslation(token, word)) {
        all[token] = PLAUSIBLE;
        best = PLAUSIBLE;
      }
    }
    return new Shares(word, target, counts, all, best < PLAUSIBLE ? target.linked() : 0, best);
  }

  private float share(int token, float ownCount, float backgroundCount) {
    int borrowed = backgroundOccurrences(token);
    float weight = Math.min(borrowed, BACKGROUND_OCCURRENCES);
    float inBackground = backgroundCount / Math.max(1, borrowed);
    // A translation that is common in the background is plausible, however sure the team is.
    return larger(
        (ownCount + weight * inBackground) / larger(1, ownOccurrences(token) + weight),
        Math.min(inBackground, PLAUSIBLE));
  }
}
