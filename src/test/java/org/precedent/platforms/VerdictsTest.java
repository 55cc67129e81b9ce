package org.precedent.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.project.Workspace;
import org.precedent.project.lint.Lint;

/** Lint's verdict on a file is that of its platform. */
class VerdictsTest {
  private Workspace space;

  @BeforeEach
  void start(@TempDir Path folder) {
    space = new Workspace(folder);
  }

  private List<String> verdicts() {
    return Lint.check(space.project(), List.of(), space).stream()
        .map(finding -> finding.severity() + " " + finding.check().label())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"'%d Tag', ''", "'', '%d Tage'"})
  void anEmptyFormOfACatalogueIsAnError(String one, String other) {
    space.write(
        "po/de.po",
        """
        msgid ""
        msgstr "Language: de\\nPlural-Forms: nplurals=2; plural=n != 1;\\n"

        msgid "%%d day"
        msgid_plural "%%d days"
        msgstr[0] "%s"
        msgstr[1] "%s"
        """
            .formatted(one, other));
    assertThat(verdicts()).containsExactly("error plurals");
  }

  @Test
  void anEmptyContextIsNotTheSameAsNone() {
    String entry = "msgid \"Open\"\nmsgstr \"Offen\"\n\n";
    space.write("po/de.po", Workspace.po("de", entry + "msgctxt \"\"\n" + entry));
    assertThat(verdicts()).isEmpty();
  }

  @Test
  void aTermMayBeGivenACase() {
    space.write("en-US/a.ftl", "-shop = Bookshop\nabout = About { -shop }\n");
    space.write("pl/a.ftl", "-shop = Księgarnia\nabout = O { -shop(case: \"loc\") }\n");
    assertThat(verdicts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"gv, 3, ''", "kw, 2, ''", "km, 1, error plurals"})
  void qtCountsFormsByItsOwnTable(String language, int forms, String verdict) {
    space.write(
        "app_" + language + ".ts",
        "<TS language='%s'><context><message numerus='yes'><source>%%n files</source><translation>%s</translation></message></context></TS>"
            .formatted(language, "<numerusform>%n x</numerusform>".repeat(forms)));
    assertThat(String.join(", ", verdicts())).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"Gr\\u00F6\\u00D", "?Hilfe holen"})
  void whatAndroidWillNotBuildIsAnError(String text) {
    space.write("res/values/strings.xml", "<resources><string name='a'>Size</string></resources>");
    space.write(
        "res/values-de/strings.xml",
        "<resources><string name='a'>" + text + "</string></resources>");
    assertThat(verdicts()).containsExactly("error syntax");
  }

  @ParameterizedTest
  @CsvSource({"'  a: &Öffne es'", "'  a: Öffne es\nb: Zu'"})
  void whatRailsWillNotLoadIsAnError(String entries) {
    space.write("locales/en.yml", "en:\n  a: '&Open it'\n");
    space.write("locales/de.yml", "de:\n" + entries + "\n");
    assertThat(verdicts()).containsExactly("error syntax");
  }

  @Test
  void aConflictMarkerInPropertiesIsAnError() {
    space.write("messages.properties", "a=Open\n");
    space.write("messages_de.properties", "<<<<<<< HEAD\na=Auf\n=======\na=Offen\n>>>>>>> x\n");
    assertThat(verdicts()).containsExactly("error syntax");
  }
}
