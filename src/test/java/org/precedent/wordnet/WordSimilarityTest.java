package org.precedent.wordnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.extjwnl.JWNLException;
import net.sf.extjwnl.data.POS;
import net.sf.extjwnl.data.Pointer;
import net.sf.extjwnl.data.PointerType;
import net.sf.extjwnl.data.Synset;
import net.sf.extjwnl.data.Word;
import net.sf.extjwnl.dictionary.Dictionary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.io.ModelCache;
import org.precedent.io.Progress;

class WordSimilarityTest {
  private final WordSimilarity similarity = new WordSimilarity();

  @ParameterizedTest
  @CsvSource({
    "Books,NNS,book", "children,NNS,child", "saw,VBD,see", "saw,VB,saw", "hoping,VBG,hope",
    "hopping,VBG,hop", "boxes,NNS,box", "are,VBP,be", "’re,VBP,be", "better,JJR,good",
    "larger,JJR,large", "news,NN,news", "Them,PRP,them", "blorfs,NNS,blorfs", "书,NN,书"
  })
  void findsLemmas(String word, String tag, String lemma) {
    assertThat(similarity.lemma(word, tag)).isEqualTo(lemma);
  }

  @ParameterizedTest
  @CsvSource({
    "car,NN,automobiles,NNS,1", "big,JJ,large,JJ,1", "big,JJ,huge,JJ,0.5", "big,JJ,red,JJ,0",
    "galore,JJ,abounding,JJ,1", "quickly,RB,rapidly,RB,1", "book,NN,book,VB,0", "he,PRP,he,PRP,1",
    "he,PRP,she,PRP,0", "entity,NN,book,NN,0", "blorf,NN,blorf,NN,1", "blorf,NN,book,NN,0"
  })
  void scoresTheFixedCases(String word1, String tag1, String word2, String tag2, double score) {
    assertThat(similarity.between(word1, tag1, word2, tag2)).isEqualTo(score);
    assertThat(similarity.between(word2, tag2, word1, tag1)).isEqualTo(score);
  }

  @Test
  void ranksRelatedNounsFirst() {
    assertThat(similarity.between("book", "NN", "magazines", "NNS"))
        .isGreaterThan(similarity.between("book", "NN", "money", "NN"))
        .isLessThan(1);
    assertThat(similarity.between("Paris", "NNP", "London", "NNP")).isGreaterThan(0.5);
  }

  @Test
  void looksUpManyHyphensWhole() {
    assertThat(similarity.senses("dogs-".repeat(500), "NNS").isEmpty()).isTrue();
  }

  @Test
  void opensNothingForWordsThatWordNetCannotHold(@TempDir Path folder) {
    WordSimilarity fresh = new WordSimilarity(new ModelCache(folder, Progress.SILENT));
    assertThat(fresh.between("书", "NN", "the", "DT")).isZero();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void equalsLinsMeasureOverAllSensePairs() throws JWNLException {
    Dictionary dictionary = Dictionary.getDefaultResourceInstance();
    List<Synset> synsets = new ArrayList<>();
    dictionary.getSynsetIterator(POS.VERB).forEachRemaining(synsets::add);
    Map<Long, Double> counts = new HashMap<>();
    double total = 0;
    for (Synset synset : synsets) {
      double count = 1 + synset.getWords().stream().mapToInt(Word::getUseCount).sum();
      ancestors(synset, new HashSet<>()).forEach(up -> counts.merge(up, count, Double::sum));
      total += count;
    }
    assertThat(total).as("sense counts were read").isGreaterThan(5 * synsets.size());
    List<String> verbs = List.of("borrow", "take", "buy", "run", "walk", "eat", "drink", "write");
    for (String first : verbs) {
      for (String second : verbs) {
        double best = 0;
        for (Synset one : dictionary.getIndexWord(POS.VERB, first).getSenses()) {
          for (Synset two : dictionary.getIndexWord(POS.VERB, second).getSenses()) {
            Set<Long> common = ancestors(one, new HashSet<>());
            common.retainAll(ancestors(two, new HashSet<>()));
            double senses =
                Math.log(total / counts.get(one.getOffset()) * total / counts.get(two.getOffset()));
            for (long ancestor : common) {
              best = Math.max(best, 2 * Math.log(total / counts.get(ancestor)) / senses);
            }
          }
        }
        assertThat(similarity.between(first, "VB", second, "VB")).isCloseTo(best, within(1e-6));
      }
    }
  }

  private static Set<Long> ancestors(Synset synset, Set<Long> found) throws JWNLException {
    if (found.add(synset.getOffset())) {
      for (Pointer pointer : synset.getPointers(PointerType.HYPERNYM)) {
        ancestors(pointer.getTargetSynset(), found);
      }
    }
    return found;
  }
}
