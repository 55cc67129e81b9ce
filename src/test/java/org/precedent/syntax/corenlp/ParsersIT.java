package org.precedent.syntax.corenlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.io.ModelCache;
import org.precedent.io.Parallel;
import org.precedent.io.Progress;
import org.precedent.syntax.Binarizer;
import org.precedent.syntax.Parser;
import org.precedent.syntax.PennTrees;
import org.precedent.syntax.PiecewiseParser;
import org.precedent.syntax.Tree;
import org.precedent.text.Brackets;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.tokenize.Tokenizer;

class ParsersIT {
  private static final List<String> SOUP =
      List.of(
          ("the of is not I he Mary colour Monday open files running quickly which and to inc. x-9"
                  + " blorfed . ? , ; : - -- ( ) \" %s %d <b> 3.5 ||| @ NA 😀 我 的 了 在 书 借 朋友 是"
                  + " 把 很 。 ， ： “ 、 魑魅")
              .split(" ", -1));

  private static Sentence english(String text) {
    return Tokenizer.of(Language.ENGLISH).tokenize(text);
  }

  private static void assumeChinese() {
    assumeTrue(ChineseModels.forUser().isInstalled(), "needs `precedent models install zh`");
  }

  @Test
  void parsesEnglishWithHeads() {
    Sentence sentence = english("Mary borrowed a book from her friend.");
    assertThat(PennTrees.encode(Parsers.forLanguage(Language.ENGLISH).parse(sentence)))
        .isEqualTo("(S (NP NNP) ^(VP ^VBD (NP DT ^NN) (PP ^IN (NP PRP$ ^NN))) .)");
  }

  @Test
  void parsesChineseWithHeads() {
    assumeChinese();
    Sentence sentence = Tokenizer.of(Language.CHINESE).tokenize("他喜欢音乐。");
    assertThat(PennTrees.encode(Parsers.forLanguage(Language.CHINESE).parse(sentence)))
        .isEqualTo("(IP (NP PN) ^(VP ^VV (NP NN)) PU)");
  }

  @Test
  void placeholdersAreNamesAndNumbers() {
    Tree tree = Parsers.forLanguage(Language.ENGLISH).parse(english("Copied %d files to %s (old)"));
    assertThat(tree.tags().subList(1, 8))
        .containsExactly("CD", "NNS", "IN", "NNP", "-LRB-", "JJ", "-RRB-");
  }

  @ParameterizedTest
  @CsvSource({
    "Edit the selected account,VB",
    "Include accounts with no balance,VB",
    "Open new tabs,VB",
    "Start of this month,NN",
    "Do you want to save it?,VBP",
    "Font size in pixels,NN"
  })
  void aMessageMayBeginWithACommand(String text, String tag) {
    assertThat(Parsers.forLanguage(Language.ENGLISH).parse(english(text)).tags().get(0))
        .isEqualTo(tag);
  }

  @Test
  void whatStandsInBracketsOrQuotesIsAPhrase() {
    List<String> words =
        List.of("open", "the", "file", "of", "%s", ",", "(", "(", ")", ")", "\"", "\"", "[", "]");
    Parser parser = Parsers.forLanguage(Language.ENGLISH);
    Random random = new Random(1);
    int pairs = 0;
    for (int trial = 0; trial < 500; trial++) {
      Sentence sentence =
          english(
              random
                  .ints(1 + random.nextInt(12), 0, words.size())
                  .mapToObj(words::get)
                  .collect(Collectors.joining(" ")));
      Tree tree = parser.parse(sentence);
      assertThat(PennTrees.decode(PennTrees.encode(tree))).as(sentence.text()).isEqualTo(tree);
      assertThat(tree.end()).isEqualTo(sentence.size());
      Brackets brackets = new Brackets(sentence.surfaces());
      for (int open = 0; open < sentence.size(); open++) {
        int close = brackets.partner(open);
        if (close > open + 1) {
          pairs++;
          assertThat(tree.postOrder())
              .as(sentence.text())
              .extracting(Tree::start, Tree::end)
              .contains(tuple(open, close + 1));
          open = close;
        }
      }
    }
    assertThat(pairs).isGreaterThan(100);
  }

  @Test
  void anAsideJoinsTheNounPhraseBeforeIt() {
    Tree tree =
        Parsers.forLanguage(Language.ENGLISH)
            .parse(english("Copy the file (or folder) to the disk"));
    assertThat(tree.postOrder())
        .extracting(Tree::label, Tree::start, Tree::end)
        .contains(tuple("PRN", 3, 7), tuple("NP", 1, 7));
  }

  @Test
  void aLanguageWithoutAParserGetsPhrasesBetweenPunctuation() {
    Language french = new Language("fr");
    Tree tree = Parsers.forLanguage(french).parse(Tokenizer.of(french).tokenize("Oui, voici %s"));
    assertThat(Parsers.hasParser(french)).isFalse();
    assertThat(PennTrees.encode(tree)).isEqualTo("(S ^(X W) . (X W ^SYM))");
  }

  @Test
  void parsesSentencesApart() {
    Tree tree = Parsers.forLanguage(Language.ENGLISH).parse(english("I sing. You dance."));
    assertThat(tree.children()).extracting(Tree::end).containsExactly(3, 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "fr"})
  void longInputGivesAShallowTreeOverAllTokens(String language) {
    Sentence sentence = english("and he said that she knew ".repeat(500) + "Go. ".repeat(2000));
    Tree tree = Parsers.forLanguage(new Language(language)).parse(sentence);
    assertThat(tree.postOrder().stream().filter(Tree::isLeaf).map(Tree::start))
        .isEqualTo(IntStream.range(0, sentence.size()).boxed().toList());
    assertThat(depth(Binarizer.binarize(tree))).isLessThan(250);
    assertThat(PennTrees.decode(PennTrees.encode(tree))).isEqualTo(tree);
  }

  private static int depth(Tree tree) {
    return 1 + tree.children().stream().mapToInt(ParsersIT::depth).max().orElse(0);
  }

  /** Word soup reaches rare features and dead ends, and the bundled examples are sentences. */
  @ParameterizedTest
  @EnumSource
  void givesCoreNlpsOwnTreesFromManyThreads(Treebank treebank) throws IOException {
    Language language = treebank == Treebank.ENGLISH ? Language.ENGLISH : Language.CHINESE;
    if (language.isChinese()) {
      assumeChinese();
    }
    List<String> texts = new ArrayList<>(SOUP);
    Random random = new Random(1);
    for (int count = 0; count < 200; count++) {
      texts.add(
          random
              .ints(2 + random.nextInt(12), 0, SOUP.size())
              .mapToObj(SOUP::get)
              .collect(Collectors.joining(" ")));
    }
    for (String line : Files.readAllLines(Path.of("examples/en-zh.tsv")).subList(0, 100)) {
      texts.add(line.split("\t", -1)[language.isChinese() ? 1 : 0]);
    }
    List<Sentence> sentences = texts.stream().map(Tokenizer.of(language)::tokenize).toList();
    Parser own =
        new PiecewiseParser(
            Parsers.load(
                treebank, false, ModelCache.forUser(Progress.SILENT), ChineseModels.forUser()));
    List<Tree> trees = Parallel.map(sentences, 4, own::parse);
    Parser reference = new PiecewiseParser(new ReferenceParser(treebank));
    for (int index = 0; index < trees.size(); index++) {
      assertThat(PennTrees.encode(trees.get(index)))
          .as(texts.get(index))
          .isEqualTo(PennTrees.encode(reference.parse(sentences.get(index))));
    }
  }
}
