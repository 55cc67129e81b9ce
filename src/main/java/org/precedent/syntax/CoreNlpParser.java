package org.precedent.syntax;

import edu.stanford.nlp.ling.SentenceUtils;
import edu.stanford.nlp.parser.shiftreduce.ShiftReduceParser;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import edu.stanford.nlp.util.logging.RedwoodConfiguration;
import java.util.ArrayList;
import java.util.List;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/** CoreNLP's English tagger and shift-reduce parser. */
final class CoreNlpParser implements Parser {
  private final HeadRules heads = HeadRules.forLanguage(Language.ENGLISH);
  private final MaxentTagger tagger;
  private final ShiftReduceParser parser;

  CoreNlpParser() {
    RedwoodConfiguration.errorLevel().apply();
    String models = "edu/stanford/nlp/models/";
    tagger = new MaxentTagger(models + "pos-tagger/english-caseless-left3words-distsim.tagger");
    parser = ShiftReduceParser.loadModel(models + "srparser/englishSR.ser.gz");
  }

  @Override
  public Tree parse(Sentence sentence) {
    List<String> forms = sentence.tokens().stream().map(CoreNlpParser::form).toList();
    Tree tree =
        convert(
            parser.parse(
                tagger.tagSentence(SentenceUtils.toWordList(forms.toArray(String[]::new)))),
            0);
    return tree.children().size() == 1 && !tree.children().get(0).isLeaf()
        ? tree.children().get(0)
        : heads.phrase("S", tree.children());
  }

  private static String form(Token token) {
    if (token.kind() != Token.Kind.WORD) {
      return Character.isDigit(token.surface().charAt(0)) ? token.surface() : "something";
    }
    return token.word().equals("i") ? "I" : token.word();
  }

  private Tree convert(edu.stanford.nlp.trees.Tree node, int start) {
    if (node.isPreTerminal()) {
      return Tree.leaf(node.value(), start);
    }
    List<Tree> children = new ArrayList<>();
    for (edu.stanford.nlp.trees.Tree child : node.children()) {
      children.add(
          convert(child, children.isEmpty() ? start : children.get(children.size() - 1).end()));
    }
    return heads.phrase(node.value(), children);
  }
}
