package org.precedent.wordnet;

import java.util.ArrayList;
import java.util.List;

/** WordNet's four parts of speech, and one for all the words that it leaves out. */
enum WordClass {
  NOUN("NN", "s:", "ses:s", "xes:x", "zes:z", "ches:ch", "shes:sh", "men:man", "ies:y"),
  VERB("VB", "s:", "ies:y", "es:", "ed:e", "ed:", "ing:e", "ing:"),
  ADJECTIVE("JJ", "er:e", "est:e", "er:", "est:"),
  ADVERB("RB"),
  OTHER("");

  private static final WordClass[] ALL = values();

  private final String tagPrefix;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> endings;

  /** Each ending is an inflected suffix, a colon, and the lemma's suffix. */
  WordClass(String tagPrefix, String... endings) {
    this.tagPrefix = tagPrefix;
    this.endings = List.of(endings);
  }

  /** The class of a Penn Treebank tag. */
  static WordClass of(String tag) {
    for (WordClass each : ALL) {
      if (tag.startsWith(each.tagPrefix)) {
        return each;
      }
    }
    return OTHER;
  }

  /** Whether the tag marks a plural, a tense, a participle or a degree. */
  static boolean isInflected(String tag) {
    return tag.length() > 2 && !tag.equals("NNP") && !tag.equals("VBP");
  }

  /** What the word would be without each regular ending that it has. */
  List<String> withoutEndings(String word) {
    List<String> lemmas = new ArrayList<>();
    for (String ending : endings) {
      int colon = ending.indexOf(':');
      if (word.regionMatches(word.length() - colon, ending, 0, colon)) {
        lemmas.add(word.substring(0, word.length() - colon).concat(ending.substring(colon + 1)));
      }
    }
    return lemmas;
  }

  /** The key of a word of this class in the table. */
  String key(String word) {
    return tagPrefix + word;
  }

  /** The inverse of {@link #key}. */
  String word(String key) {
    return key.substring(tagPrefix.length());
  }
}
