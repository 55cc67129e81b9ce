package org.precedent.syntax.corenlp;

import edu.stanford.nlp.process.Americanize;
import edu.stanford.nlp.util.UTF8EquivalenceFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;

/**
 * A language that has models, and how its treebank spells words. The spellings depend only on the
 * tokens' words, so that sentences which are the same to the engines get the same tree.
 */
enum Treebank {
  ENGLISH("English", "english-caseless-left3words-distsim.tagger", "englishSR.ser.gz", "microsoft"),
  CHINESE("Chinese", "chinese-distsim.tagger", "chineseSR.ser.gz", "微软");

  /** The CoreNLP release whose models these are. */
  static final String RELEASE = "4.5.10";

  private static final String MODELS = "edu/stanford/nlp/models/";

  final String title;

  /** The paths of the models inside CoreNLP's jars. */
  final String taggerPath;

  final String parserPath;

  /** Stands in for a placeholder. A name is never a verb, and fits wherever a noun phrase does. */
  private final String standIn;

  Treebank(String title, String tagger, String parser, String standIn) {
    this.title = title;
    taggerPath = MODELS + "pos-tagger/" + tagger;
    parserPath = MODELS + "srparser/" + parser;
    this.standIn = standIn;
  }

  static Optional<Treebank> of(Language language) {
    if (language.isEnglish()) {
      return Optional.of(ENGLISH);
    }
    return language.isChinese() ? Optional.of(CHINESE) : Optional.empty();
  }

  /** The words, with an ordinary one in place of each protected token. */
  List<String> words(Sentence sentence) {
    return Lists.map(sentence.tokens(), this::word);
  }

  private String word(Token token) {
    if (token.kind() == Token.Kind.WORD) {
      return token.word();
    }
    TokenClass type = TokenClass.named(token.word());
    if (type == TokenClass.NUMBER || type == TokenClass.NUMBER_ARGUMENT) {
      return "20";
    }
    return type == TokenClass.PERCENT ? "%" : standIn;
  }

  /** The English tagger knows American spellings, and the Chinese one full-width characters. */
  String forTagger(String word) {
    return switch (this) {
      case ENGLISH -> Americanize.americanize(word.toLowerCase(Locale.ROOT));
      case CHINESE -> UTF8EquivalenceFunction.replaceAscii(word);
    };
  }

  /** The English parser knows cased text, so first words, names and "I" get their capitals. */
  List<String> forParser(List<String> words, List<String> tags) {
    List<String> forms = new ArrayList<>(words);
    for (int index = 0; this == ENGLISH && index < words.size(); index++) {
      String word = words.get(index);
      if (!word.isEmpty()
          && (index == 0 || word.equals("i") || tags.get(index).startsWith("NNP"))) {
        forms.set(
            index,
            Character.toString(Character.toUpperCase(word.charAt(0))).concat(word.substring(1)));
      }
    }
    return forms;
  }
}
