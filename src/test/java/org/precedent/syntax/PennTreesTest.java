package org.precedent.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

class PennTreesTest {
  private static final String TREE =
      "(S (NP-SBJ-1 (PRP I)) (VP (VBD tried) (S (NP (-NONE- *-1)) (VP=2 (VB 1\\/2))))"
          + " (-RRB- -RRB-))";
  private static final String STORED = "(S (NP PRP) ^(VP ^VBD (S (VP VB))) -RRB-)";
  private static final List<String> PIECES =
      List.of(
          "(",
          ")",
          " ",
          "\n",
          "\\",
          "-",
          "^",
          "@",
          "=",
          "/",
          "*",
          "x",
          "书",
          "😀",
          "-LRB-",
          "LRB",
          "RRB-",
          "-U+0020-",
          "U+0041",
          "-NONE-",
          "ROOT",
          "(NN a)",
          "\u00A0",
          "\u3000",
          "(@ ");

  @ParameterizedTest
  @ValueSource(strings = {"%s", "(ROOT %s)", "( %s )", " (TOP\n%s)\r", "((ROOT %s))"})
  void dropsWrappersFunctionTagsAndTraces(String wrapper) {
    PennTrees.Parsed parsed = PennTrees.read(wrapper.formatted(TREE), Language.ENGLISH);
    assertThat(PennTrees.encode(parsed.tree())).isEqualTo(STORED);
    assertThat(parsed.words()).containsExactly("I", "tried", "1/2", ")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "zh", "de"})
  void findsHeadsUnderUnknownLabels(String language) {
    String brackets = "(SATZ (ZZ (YY a) (XX b)) (, ,))";
    assertThat(PennTrees.read(brackets, new Language(language)).tree().head()).isBetween(0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "plain text,column 1 the tree does not start",
    "(S (NN a),ends before",
    "(S (NN a))),column 11 the tree goes on",
    "(NP the dog),without a tag",
    "(S (NN a) b),without a tag",
    "(S (NN)),without a word",
    "(S ((NN a))),without a label",
    "(S (-NONE- *)),no words"
  })
  void saysWhatIsWrong(String brackets, String message) {
    assertThatThrownBy(() -> PennTrees.read(brackets, Language.ENGLISH))
        .isInstanceOf(PrecedentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void boundsNestingAndWidth() {
    String deep = "(S ".repeat(100_000);
    assertThatThrownBy(() -> PennTrees.read(deep, Language.ENGLISH)).hasMessageContaining("deep");
    assertThatThrownBy(() -> PennTrees.decode(deep)).isInstanceOf(PrecedentException.class);
    String wide = "(S " + "(NN a)".repeat(100_000) + ")";
    assertThatThrownBy(() -> PennTrees.read(wide, Language.ENGLISH)).hasMessageContaining("split");
  }

  @Test
  void anyWordAndAnyLabelSurvive() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      String text =
          random
              .ints(1 + random.nextInt(4), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      Sentence sentence =
          new Sentence(text, List.of(new Token(text, text, 0, text.length(), Token.Kind.WORD)));
      String written = PennTrees.write(Tree.leaf("NN", 0), sentence);
      assertThat(written).doesNotContain("\n");
      assertThat(PennTrees.read(written, Language.ENGLISH).words()).containsExactly(text);
      Tree tree = Tree.phrase(text, List.of(Tree.leaf(text, 0), Tree.leaf(text, 1)), round % 2);
      assertThat(PennTrees.decode(PennTrees.encode(tree))).isEqualTo(tree);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "zh"})
  void mangledBracketsGiveATreeOrAClearError(String language) {
    fuzz(
        TREE,
        text -> {
          PennTrees.Parsed parsed = PennTrees.read(text, new Language(language));
          assertThat(parsed.tree().tags()).hasSameSizeAs(parsed.words());
          assertThat(PennTrees.decode(PennTrees.encode(parsed.tree()))).isEqualTo(parsed.tree());
        });
  }

  @Test
  void mangledStoredTreesGiveATreeOrAClearError() {
    fuzz(
        STORED,
        text -> {
          Tree tree = PennTrees.decode(text);
          assertThat(tree.tags()).hasSize(tree.end());
        });
  }

  private static void fuzz(String valid, Consumer<String> reader) {
    Random random = new Random(2);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder(valid);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), PIECES.get(random.nextInt(PIECES.size())));
      }
      try {
        reader.accept(text.toString());
      } catch (PrecedentException e) {
        refused++;
      }
    }
    assertThat(refused).as("both outcomes occur").isBetween(100, 4900);
  }
}
