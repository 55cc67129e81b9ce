package org.precedent.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.corpus.TinyCorpus.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.corpus.TinyCorpus;
import org.precedent.engine.forest.ForestEngine;
import org.precedent.engine.forest.GreedyEngine;
import org.precedent.engine.forest.PieceModel;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.lexical.Usages;
import org.precedent.search.Engine;
import org.precedent.search.Input;
import org.precedent.search.Searches;
import org.precedent.text.Language;

/** What an engine keeps from one sentence must not change the translation of another. */
class KeptPiecesTest {
  // The store files these two productions under one key.
  private static final String STRAIGHT = "(NP (VB %s) (NN %s))";
  private static final String INVERTED = "(PP (RB %s) (NN %s))";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void productionsThatShareAKeyAreKeptApart(boolean greedy) throws IOException {
    String inverted = INVERTED.formatted("beside", "river");
    List<String> alone = lastOf(greedy, inverted);
    assertThat(alone.get(0)).startsWith("river beside");
    assertThat(lastOf(greedy, STRAIGHT.formatted("open", "menu"), inverted)).isEqualTo(alone);
  }

  /** The translations of the last tree with their scores, from a new engine. */
  private List<String> lastOf(boolean greedy, String... trees) throws IOException {
    TinyCorpus tiny =
        TinyCorpus.of(
            Files.createTempDirectory(folder, "corpus"),
            example(1, STRAIGHT.formatted("open", "file"), "打开 文件", "0-0 1-1"),
            example(2, STRAIGHT.formatted("close", "menu"), "关闭 菜单", "0-0 1-1"),
            example(3, INVERTED.formatted("near", "school"), "学校 旁", "0-1 1-0"),
            example(4, INVERTED.formatted("inside", "home"), "家 里", "0-1 1-0"));
    TscLibrary library =
        new TscLibrary(tiny.corpus(), tiny.index(), tiny.models(), tiny.contextModels(), null);
    PieceModel model =
        new PieceModel(library, null, Language.CHINESE, new Usages(tiny.corpus(), null));
    Engine engine =
        greedy
            ? new GreedyEngine(model, true)
            : new ForestEngine(model, Set.of(ForestEngine.Part.TREES));
    List<String> last = List.of();
    for (String tree : trees) {
      Input input = tiny.input(tree);
      last =
          Searches.best(engine.build(input, engine.defaults()), 5).stream()
              .map(candidate -> TinyCorpus.text(candidate, input) + " " + candidate.score())
              .toList();
    }
    return last;
  }
}
