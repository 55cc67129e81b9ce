package org.precedent.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.precedent.formats.ReadOptions;
import org.precedent.text.Language;

/** An output that is there already takes the input's new messages, and keeps all that it has. */
class CatalogueMergeTest {
  private static final ReadOptions GERMAN = ReadOptions.of(Language.ENGLISH, Language.of("de"));

  private Workspace work;

  @BeforeEach
  void start(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  /** A catalogue's frame, and the pattern of an entry with its source and its translation. */
  static Stream<Arguments> catalogues() {
    return Stream.of(
        Arguments.of(
            "po", Workspace.po("de", "%s"), "\n# about %s\nmsgid \"%1$s\"\nmsgstr \"%s\"\n", ""),
        Arguments.of(
            "ts",
            "<TS version=\"2.1\" language=\"de\">\n%s</TS>\n",
            "<context><name>%s</name>\n  <message><source>%1$s</source><translation>%s</translation></message>\n</context>\n",
            ""),
        Arguments.of(
            "ts",
            "<TS version=\"2.1\" language=\"de\"><context><name>A</name>%s\n</context></TS>\n",
            "\n  <message><source>%s</source><translation>%s</translation></message>",
            ""),
        Arguments.of(
            "xlf",
            "<xliff version=\"1.2\"><file original=\"a\" source-language=\"en\" target-language=\"de\"><body>%s\n</body></file></xliff>",
            "\n  <trans-unit id=\"%s\"><source>%1$s</source><target>%s</target></trans-unit>",
            ""),
        Arguments.of(
            "xlf",
            "<xliff version=\"2.0\" srcLang=\"en\" trgLang=\"de\"><file id=\"a\">%s\n</file></xliff>",
            "\n  <unit id=\"%s\"><segment><source>%1$s</source><target>%s</target></segment></unit>",
            ""),
        Arguments.of(
            "xcstrings",
            "{\"sourceLanguage\": \"en\", \"strings\": {%s\n}}",
            "\n    \"%s\": {\"localizations\": {\"de\": {\"stringUnit\": {\"state\": \"translated\", \"value\": \"%s\"}}}}",
            ","));
  }

  @ParameterizedTest
  @MethodSource("catalogues")
  void keepsWhatIsThereAndGainsTheRest(String extension, String frame, String entry, String comma) {
    String own =
        entry.formatted("Open", "Aufschlagen") + comma + entry.formatted("Quit", "Beenden");
    String incoming = entry.formatted("Open", "Öffnen") + comma + entry.formatted("Close", "");
    TranslationFile file =
        merge(extension, frame.formatted(incoming), frame.formatted(own).replace("\n", "\r\n"));
    file.save(List.of());

    assertThat(work.read("de." + extension))
        .contains(own.strip().replace("\n", "\r\n"))
        .doesNotContainPattern("[^\r]\n");
    assertThat(translations(file.file()))
        .containsExactly("Open=Aufschlagen", "Quit=Beenden", "Close=");
  }

  @Test
  void anObsoleteMessageComesBackWithItsTranslation() {
    String gone = "#~ msgid \"Quit\"\n#~ msgstr \"Beenden\"\n";
    TranslationFile file =
        merge(
            "po",
            "msgid \"Close\"\nmsgstr \"\"\n",
            Workspace.po("de", "\n" + gone + "\n#~ msgid \"\"\n#~ \"Close\"\n#~ msgstr \"Zu\"\n"));
    file.save(List.of());

    assertThat(translations(file.file())).containsExactly("Close=Zu");
    assertThat(work.read("de.po")).contains(gone).containsOnlyOnce("\"Close\"");
  }

  @Test
  void whatIsNoSuchCatalogueIsRefused() {
    assertThatThrownBy(() -> merge("po", "msgid \"Close\"\nmsgstr \"\"\n", "My notes.\n"))
        .hasMessageContaining("--force");
  }

  private TranslationFile merge(String extension, String incoming, String existing) {
    return ProjectFile.of(
            work.write("new." + extension, incoming),
            work.write("de." + extension, existing),
            GERMAN)
        .open(work);
  }

  private List<String> translations(ProjectFile merged) {
    return ProjectFile.of(merged.path(), merged.path(), GERMAN).open(work).entries().stream()
        .map(entry -> entry.forms().get(0))
        .map(form -> form.message().text() + "=" + form.text())
        .toList();
  }
}
