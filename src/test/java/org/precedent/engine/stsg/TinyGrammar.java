package org.precedent.engine.stsg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.precedent.corpus.Example;
import org.precedent.corpus.TinyCorpus;
import org.precedent.io.Progress;
import org.precedent.search.Candidate;
import org.precedent.search.Input;
import org.precedent.search.Searches;
import org.precedent.snapshot.GrammarRule;
import org.precedent.syntax.PennTrees;
import org.precedent.syntax.Tree;
import org.precedent.text.Language;

/** A grammar over a few tree pairs with given links. */
record TinyGrammar(TinyCorpus tiny, List<TreePair> pairs, GrammarOptions options) {
  /** Figure 1 of Jiang et al. (2009). */
  static final Given FIGURE_1 =
      new Given(
          "(S (VBA (P 把) (NG 钢笔) (VO (VG 给) (R 我))) (WJ 。))",
          "(S (VP (VBP Give) (NP (DT the) (NN pen)) (PP (TO to) (PRP me))) (PUNC. .))",
          "1-2 2-0 3-4 4-5");

  record Given(String sourceTree, String targetTree, String links) {}

  static TinyGrammar of(Path folder, GrammarOptions options, Given... given) {
    Example[] examples = new Example[given.length];
    Tree[] targets = new Tree[given.length];
    for (int index = 0; index < given.length; index++) {
      PennTrees.Parsed target = PennTrees.read(given[index].targetTree, Language.ENGLISH);
      targets[index] = target.tree();
      examples[index] =
          TinyCorpus.example(
              index + 1,
              given[index].sourceTree,
              String.join(" ", target.words()),
              given[index].links);
    }
    TinyCorpus tiny = TinyCorpus.of(folder, examples);
    List<TreePair> pairs =
        tiny.corpus()
            .examples()
            .map(stored -> TreePair.of(stored, examples[stored.id() - 1], targets[stored.id() - 1]))
            .toList();
    return new TinyGrammar(tiny, pairs, options);
  }

  List<GrammarRule> rules() {
    List<GrammarRule> rules = new ArrayList<>();
    try (Extraction extraction = new Extraction(pairs, options, 1, Progress.SILENT)) {
      extraction.forEachRemaining(rules::add);
    }
    return rules;
  }

  List<String> ruleTexts() {
    return rules().stream().map(rule -> rule.source() + " -> " + rule.target()).toList();
  }

  StsgEngine engine() {
    try (Extraction extraction = new Extraction(pairs, options, 1, Progress.SILENT)) {
      return new StsgEngine(extraction.toTable(), options, tiny.corpus(), tiny.models());
    }
  }

  List<Candidate> decode(Input input) {
    StsgEngine engine = engine();
    return Searches.best(engine.build(input, engine.defaults()), 30);
  }

  String translate(String tree) {
    Input input = tiny.input(tree);
    return TinyCorpus.text(decode(input).get(0), input);
  }
}
