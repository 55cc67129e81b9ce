package org.precedent.lexical;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Vocabulary;
import org.precedent.text.Characters;
import org.precedent.text.Token;
import org.precedent.wordnet.WordSimilarity;

/** Lets an English word that the examples lack borrow the translations of another of its forms. */
public record WordForms(WordSimilarity wordNet) {
  private static final int MIN_LENGTH = 3;
  private static final int MIN_DERIVED = 5;
  private static final int MIN_STEM = 4;

  /**
   * Endings that change a word's part of speech and keep its meaning. So "-less" is not among them.
   */
  private static final List<String> SUFFIXES =
      List.of(
          "", "e", "s", "es", "y", "ies", "ed", "ied", "ing", "ings", "ly", "ily", "ally", "le",
          "al", "ic", "atic", "ful", "ous", "ical", "ion", "ions", "ation", "ations", "ate", "ated",
          "ication", "er", "ers", "or", "ors", "ive", "ity", "ness", "ment", "ments", "able",
          "ably", "ability", "ance", "ence", "ant", "ent", "ize", "ized", "izing", "ization", "ise",
          "ised");

  public String lemma(Token token, String tag) {
    return wordNet.lemma(token.word(), tag);
  }

  /** The id of the word's most frequent form in the examples' sources, or unknown. */
  public int knownForm(Token token, String tag, Corpus corpus) {
    int[] forms = known(token, tag, corpus);
    forms = forms.length > 0 ? forms : relatives(token, tag, corpus);
    return forms.length == 0 ? Vocabulary.UNKNOWN : forms[0];
  }

  /** The same for the words that are derived from the same stem, as "notable" is for "notably". */
  public int[] relatives(Token token, String tag, Corpus corpus) {
    String word = token.word();
    if (token.isName() || word.length() < MIN_DERIVED || !Characters.areLetters(word)) {
      return new int[0];
    }
    List<String> stems = new ArrayList<>();
    for (String suffix : SUFFIXES) {
      if (word.endsWith(suffix) && word.length() - suffix.length() >= MIN_STEM) {
        stems.add(word.substring(0, word.length() - suffix.length()));
      }
    }
    stems.sort(Comparator.comparingInt(stem -> -stem.length()));
    for (String stem : stems) {
      List<String> derived = new ArrayList<>();
      for (String suffix : SUFFIXES) {
        derived.add(stem.concat(suffix));
      }
      derived.remove(word);
      int[] found = byFrequency(derived, corpus);
      if (found.length > 0) {
        return found;
      }
    }
    return new int[0];
  }

  /** The ids of those words that the sources hold, each once. */
  private static int[] byFrequency(List<String> words, Corpus corpus) {
    IntArrayList ids = new IntArrayList();
    IntArrayList counts = new IntArrayList();
    for (String word : words) {
      int[] id = {corpus.vocabulary().id(word)};
      int count = id[0] < 0 || ids.contains(id[0]) ? 0 : corpus.sourceCount(id, 0, 1);
      if (count > 0) {
        int rank = 0;
        while (rank < counts.size() && counts.getInt(rank) >= count) {
          rank++;
        }
        ids.add(rank, id[0]);
        counts.add(rank, count);
      }
    }
    return ids.toIntArray();
  }

  /** The ids of the word's forms that the examples' sources hold, the most frequent first. */
  public int[] known(Token token, String tag, Corpus corpus) {
    String lemma = lemma(token, tag);
    if (token.isName() || lemma.length() < MIN_LENGTH || !Characters.areLetters(lemma)) {
      return new int[0];
    }
    List<String> confirmed = new ArrayList<>();
    for (String form : forms(lemma, tag)) {
      if (corpus.hasSourceWord(form)
          && (form.equals(lemma) || wordNet.lemma(form, tag).equals(lemma))) {
        confirmed.add(form);
      }
    }
    return byFrequency(confirmed, corpus);
  }

  /** Spellings that may be forms of a lemma; WordNet then confirms which are. */
  private static List<String> forms(String lemma, String tag) {
    String stem = lemma.substring(0, lemma.length() - 1);
    String doubled = lemma + lemma.charAt(lemma.length() - 1);
    return tag.startsWith("V")
        ? List.of(
            lemma,
            lemma + "s",
            lemma + "es",
            stem + "ies",
            lemma + "ed",
            lemma + "d",
            stem + "ied",
            doubled + "ed",
            lemma + "ing",
            stem + "ing",
            doubled + "ing")
        : List.of(lemma, lemma + "s", lemma + "es", stem + "ies");
  }
}
