package org.precedent.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.draft.DraftOptions;
import org.precedent.text.Language;

class ProjectNamesTest {
  private Workspace work;

  @BeforeEach
  void start(@TempDir Path folder) {
    work = new Workspace(folder);
    write("", "Quiet Fox blocks trackers", "Open Quiet Fox", "Status of %s", "Status", "Dark Mode");
    write(
        "_de",
        "Quiet Fox sperrt Tracker",
        "Quiet-Fox öffnen",
        "Status von %s",
        "Status",
        "Dark Mode");
    write(
        "_nl",
        "Quiet Fox weert trackers",
        "Quiet Fox openen",
        "Status van %s",
        "Status",
        "Dark Mode");
  }

  @Test
  void aNameIsWhatTheOtherLanguagesKeepWithinTheirTranslations() {
    work.write("precedent.toml", "keep = [\"Acme\"]");
    assertThat(kept("cs")).containsExactly("Acme", "Quiet Fox", "Status");
    assertThat(kept("ja")).as("only neighbours share Status").containsExactly("Acme", "Quiet Fox");
  }

  @Test
  void aLanguagesOwnTranslationsHaveTheLastWord() {
    write("_sv", "Quiet Fox stoppar spårare", "Öppna Quiet Fox");
    write("_zh", "静狐拦截跟踪器");
    assertThat(kept("zh")).isEmpty();
    assertThat(kept("ru")).containsExactly("Quiet Fox");
    write("_ko", "조용한 여우가 추적기를 차단합니다");
    assertThat(kept("ru")).as("too few languages keep it").isEmpty();
  }

  @Test
  void aNewLanguageKeepsANameWhoseWordsItCouldTranslate() {
    work.write("precedent.toml", "write-drafts = true\nphrasebook = false\n");
    Path background =
        work.write("base-cs.tsv", "Quiet\tTichý\nFox\tLiška\nOpen\tSpustit\nOpen it\tSpustit to\n");
    Project czech = work.project().into(List.of(Language.of("cs")));
    work.sync(czech, List.of(background), DraftOptions.DEFAULT);
    assertThat(work.read("m_cs.properties")).contains("k1=Spustit Quiet Fox");
  }

  private List<String> kept(String language) {
    return work.project().guidance(Language.of(language)).keep();
  }

  private void write(String suffix, String... texts) {
    work.write(
        "m" + suffix + ".properties",
        IntStream.range(0, texts.length)
            .mapToObj(index -> "k" + index + "=" + texts[index] + "\n")
            .collect(Collectors.joining()));
  }
}
