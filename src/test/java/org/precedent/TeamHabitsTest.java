package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.precedent.text.Language;

/** Drafts follow the habits of a few model-written examples, from the import to the text. */
class TeamHabitsTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}: {1}")
  @CsvFileSource(resources = "habits.txt", delimiter = '→', quoteCharacter = '¬')
  void aDraftFollowsTheExamples(String tag, String text, String draft, String team)
      throws IOException {
    ExampleBase base =
        ExampleBase.openOrCreate(folder.resolve("store"), Language.ENGLISH, Language.of(tag));
    String[] memories = team.split(" ‖ ", -1);
    base.importFiles(file("team.tsv", memories[0]));
    if (memories.length > 1) {
      base.importBackground(file("background.tsv", memories[1]));
    }
    assertThat(Translator.of(base).translate(text).text()).isEqualTo(draft);
  }

  private List<Path> file(String name, String pairs) throws IOException {
    String table = pairs.replace(" ⇒ ", "\t").replace(" ¦ ", "\n") + "\n";
    return List.of(Files.writeString(folder.resolve(name), table));
  }
}
