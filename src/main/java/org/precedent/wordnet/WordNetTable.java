package org.precedent.wordnet;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2FloatMap;
import it.unimi.dsi.fastutil.ints.Int2FloatOpenHashMap;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.precedent.io.ModelReader;
import org.precedent.io.StringTable;

/** WordNet as {@link WordNetCompiler} wrote it, memory-mapped and safe for concurrent use. */
final class WordNetTable {
  /**
   * Adjectives and adverbs have no hierarchy, so each synset has content 1, and a sense weighs this
   * much at the far end of a similar-to link. Lin's formula then gives 1 for a shared synset, 1/2
   * across a link, and 1/3 for two links to one synset.
   */
  private static final float LINKED_CONTENT = 3;

  private static final int SKETCHED_LINKS = 8;

  private final StringTable lemmas;
  private final IntBuffer senseStarts;
  private final IntBuffer senses;
  private final StringTable irregularForms;
  private final IntBuffer irregularLemmas;
  private final FloatBuffer content;
  private final IntBuffer relativeStarts;
  private final IntBuffer relatives;

  WordNetTable(ModelReader file) {
    lemmas = file.strings();
    senseStarts = file.ints();
    senses = file.ints();
    irregularForms = file.strings();
    irregularLemmas = file.ints();
    content = file.floats();
    relativeStarts = file.ints();
    relatives = file.ints();
  }

  /** The senses of a lower-case word. */
  Senses senses(String word, WordClass wordClass, boolean inflected) {
    int lemma = lemma(word, wordClass, inflected);
    if (lemma < 0) {
      return Senses.none(wordClass, word);
    }
    boolean hierarchy = hasHierarchy(wordClass);
    Int2FloatMap leastContent = new Int2FloatOpenHashMap();
    for (int index = senseStarts.get(lemma); index < senseStarts.get(lemma + 1); index++) {
      int sense = senses.get(index);
      for (int at = relativeStarts.get(sense); at < relativeStarts.get(sense + 1); at++) {
        int relative = relatives.get(at);
        float weight = hierarchy || relative == sense ? content.get(sense) : LINKED_CONTENT;
        leastContent.put(relative, Math.min(weight, leastContent.getOrDefault(relative, weight)));
      }
    }
    int[] concepts = leastContent.keySet().toIntArray();
    Arrays.sort(concepts);
    float[] conceptContent = new float[concepts.length];
    float[] senseContent = new float[concepts.length];
    for (int index = 0; index < concepts.length; index++) {
      conceptContent[index] = content.get(concepts[index]);
      senseContent[index] = leastContent.get(concepts[index]);
    }
    return new Senses(
        wordClass, wordClass.word(lemmas.get(lemma)), concepts, conceptContent, senseContent);
  }

  /** The {@link Senses#lemma} of a lower-case word. */
  String lemmaOf(String word, WordClass wordClass, boolean inflected) {
    int lemma = lemma(word, wordClass, inflected);
    return lemma < 0 ? word : wordClass.word(lemmas.get(lemma));
  }

  /** The {@link WordSimilarity#sketch} of a lower-case word. */
  long sketchOf(String word, WordClass wordClass, boolean inflected) {
    int lemma = lemma(word, wordClass, inflected);
    return lemma < 0 ? 0 : sketch(senses.get(senseStarts.get(lemma)), hasHierarchy(wordClass));
  }

  private static boolean hasHierarchy(WordClass wordClass) {
    return wordClass == WordClass.NOUN || wordClass == WordClass.VERB;
  }

  /**
   * See {@link WordSimilarity#sketch}. Without a hierarchy, a sense and those linked to it set a
   * bit.
   */
  private long sketch(int sense, boolean hierarchy) {
    int first = relativeStarts.get(sense);
    int end = relativeStarts.get(sense + 1);
    long bits = 0;
    if (!hierarchy) {
      for (int at = Math.max(first, end - SKETCHED_LINKS); at < end; at++) {
        bits |= 1L << HashCommon.murmurHash3(relatives.get(at));
      }
      return bits;
    }
    for (int unit = 1; unit <= content.get(sense); unit++) {
      int owner = sense;
      for (int at = first; at < end; at++) {
        float own = content.get(relatives.get(at));
        owner = own >= unit && own < content.get(owner) ? relatives.get(at) : owner;
      }
      bits |= 1L << HashCommon.murmurHash3(owner * Integer.SIZE + unit);
    }
    return bits;
  }

  /** The tag settles whether "saw" is a lemma or a form of "see". The result is -1 for neither. */
  private int lemma(String word, WordClass wordClass, boolean inflected) {
    int itself = lemmas.indexOf(wordClass.key(word));
    if (itself >= 0 && !inflected) {
      return itself;
    }
    int irregular = irregularForms.indexOf(wordClass.key(word));
    if (irregular >= 0) {
      return irregularLemmas.get(irregular);
    }
    for (String candidate : wordClass.withoutEndings(word)) {
      int lemma = lemmas.indexOf(wordClass.key(candidate));
      if (lemma >= 0) {
        return lemma;
      }
    }
    return itself;
  }
}
