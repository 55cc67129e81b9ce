package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.io.PrecedentException;

/** The phrase and hierarchical engines over a real store. */
class BaselineEnginesTest {
  private static final String TRAIN = "precedent train --engine hiero";

  private Bases bases;
  private ExampleBase base;

  @BeforeEach
  void fillStore(@TempDir Path folder) {
    bases = new Bases(folder);
    base = bases.filled(30);
  }

  @Test
  void hieroNamesTheTrainingCommandWhenUntrainedOrOutOfDate() {
    Translator hiero = Translator.of(base).withEngine("hiero");
    assertThatThrownBy(hiero::prepare)
        .isInstanceOf(PrecedentException.class)
        .hasMessageContaining(TRAIN);
    assertThat(hiero.without(List.of("partition")).translate("I have 77 cats.").text())
        .contains("77", "猫");

    base.train("hiero");
    base.train("phrase");
    assertThat(hiero.translate("I have 77 cats.").features().get("partition")).isNegative();
    assertThat(bases.notes).noneMatch(note -> note.contains(TRAIN));

    int id = base.add("oboe", "双簧管");
    assertThat(hiero.translate("Tom likes oboe.").pieces()).anyMatch(p -> p.example() == id);
    base.remove(id);
    assertThat(hiero.translate("Tom likes oboe.").pieces()).noneMatch(p -> p.example() == id);
    assertThat(bases.notes).anyMatch(note -> note.contains(TRAIN));

    base.train("hiero");
    bases.notes.clear();
    hiero.prepare();
    assertThat(bases.notes).isEmpty();
  }

  /** The language models do not know a correction's characters until the next training. */
  @Test
  void aCorrectionsNewWordBeatsItsCopy() {
    base.train("hiero");
    base.add("xylophonist", "木琴演奏家");
    for (String engine : List.of("phrase", "hiero")) {
      assertThat(Translator.of(base).withEngine(engine).translate("Tom likes xylophonist.").text())
          .contains("木琴演奏家");
    }
  }

  @Test
  void bothUseTheGlossaryAndTheDictionaryAndKeepPlaceholders() {
    base.importGlossary(bases.file("terms.tsv", "green tea\t绿茶"), base.readOptions());
    base.importDictionary(bases.file("words.tsv", "oboe\t双簧管"), base.readOptions());
    base.train("hiero");
    for (String engine : List.of("phrase", "hiero")) {
      Translator translator = Translator.of(base).withEngine(engine);
      Translation translation = translator.translate("%s likes green tea, oboe and zzz.");
      assertThat(translation.text()).contains("%s", "绿茶", "双簧管", "zzz");
      assertThat(translation.pieces()).extracting(Piece::kind).contains(Piece.Kind.values());
    }
  }

  @Test
  void phraseWithoutLexicalReorderingHasOnlyPharaohsFeatures() {
    Translator moses = Translator.of(base).withEngine("phrase").withBeam(1);
    Translator pharaoh = moses.without(List.of("lexical-reordering"));
    assertThat(moses.translate("I have 77 cats.").features()).containsKey("next-swap");
    assertThat(pharaoh.translate("I have 77 cats.").features())
        .containsKey("distortion")
        .doesNotContainKey("next-swap");
  }
}
