package org.precedent.project.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.project.Workspace;

class LintTest {
  private Workspace work;

  @BeforeEach
  void start(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c-format | Open %s | Öffnen | error placeholders",
        "c-format | Open %s | %d öffnen | error placeholders",
        "c-format | %s of %d | %2$d: %1$s |",
        "python-brace-format | Hi {name} | Hallo {Name} | error placeholders",
        "x | Curly brackets { } | Geschweifte Klammern {} |",
        "x | 100% done | 100 % fertig |",
        "x | <b>Note</b> | <b>Hinweis | error tags",
        "x | See <a href='x'>this</a> | Siehe hier | error tags",
        "x | <i>Note</i> | Hinweis | warning tags",
        "x | Wait 30 seconds | 20 Sekunden warten | warning numbers",
        "x | Up to 1,000.5 MB | Bis 1.000,5 MB |",
        "x | Wait 2 days | Zwei Tage warten |",
        "fuzzy, c-format | Open %s | Öffnen | warning unreviewed",
      })
  void judgesAnEntry(String flags, String source, String translation, String expected) {
    String entry = "#, %s\nmsgid \"%s\"\nmsgstr \"%s\"\n".formatted(flags, source, translation);
    work.write("de.po", Workspace.po("de", entry));
    assertThat(check().stream().map(it -> it.severity() + " " + it.check().label()).distinct())
        .containsExactlyElementsOf(expected == null ? List.of() : List.of(expected));
  }

  @Test
  void aFileThatNamesNoLanguageIsCheckedToo() {
    work.write("messages.po", "#, c-format\nmsgid \"Open %s\"\nmsgstr \"Öffnen\"\n");
    work.write(
        "texts.xlf",
        """
        <xliff version="1.2"><file source-language="en"><body><trans-unit id="a">
        <source>Wait 30 days</source><target>20 Tage warten</target></trans-unit></body></file></xliff>
        """);
    assertThat(check()).map(it -> it.check().label()).containsExactly("placeholders", "numbers");
  }

  @Test
  void namesWhatAndroidWouldRefuse() {
    work.write(
        "values/strings.xml",
        """
        <resources><string name="a">Stop</string>
        <plurals name="b"><item quantity="one">%d day</item><item quantity="other">%d days</item></plurals>
        </resources>
        """);
    work.write(
        "values-ru/strings.xml",
        """
        <resources>
        <string name="a">Сто'п</string>
        <string name="a">Стоп</string>
        <plurals name="b"><item quantity="one">%d день</item><item quantity="other">%d дня</item></plurals>
        </resources>
        """);
    assertThat(check())
        .map(it -> it.line() + " " + it.severity() + " " + it.check().label())
        .containsExactly("2 error syntax", "3 error syntax", "4 error plurals");
  }

  @Test
  void aBrokenFileIsAnErrorAtItsLineAndTheOthersAreChecked() {
    work.write("en.json", "{\"a\": \"Hi {{name}}\"}");
    work.write("de.json", "{\n\n\"a\" 1}");
    Path french = work.write("fr.json", "{\n\"a\": \"Salut\"}");
    assertThat(check())
        .map(Finding::toString)
        .satisfiesExactly(
            first -> assertThat(first).contains("de.json:3: error: "),
            second ->
                assertThat(second)
                    .isEqualTo(
                        french + ":2: error: {{name}} is missing, in 'Salut' [placeholders]"));
  }

  @Test
  void pointsAtTheRarerOfTwoWordings() {
    work.write("messages.properties", "a=Dark mode\nb=Dark mode\nc=Dark mode:\nd=Open\ne=Open\n");
    work.write("messages_de.properties", "a=Nacht\nb=Dunkel\nc=Dunkel:\nd=Offen\ne=Öffnen\n");
    assertThat(check())
        .map(Finding::message)
        .containsExactly("'Dark mode' is 'Nacht' here, but 'Dunkel' at line 2 and 1 more");
  }

  @Test
  void passesOverHarmlessVariantsAndOtherModules() {
    work.write("a/m.properties", "a=Show hidden files\nb=Show hidden files\nc=Show hidden files\n");
    work.write(
        "a/m_de.properties",
        "a=Versteckte Dateien zeigen\nb=Zeigt versteckte Dateien\nc=Die versteckten Dateien zeigen\n");
    work.write("b/m.properties", "a=Show hidden files\n");
    work.write("b/m_de.properties", "a=Verborgenes einblenden\n");
    assertThat(check()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"con, senza, b", "senza, con, a"})
  void theOtherEntriesShowWhichWordingIsOdd(String first, String second, String odd) {
    String source = "=Copy the names of all the files that are selected with extension\n";
    String target =
        "=Copia negli appunti i nomi di tutti i file che sono selezionati %s estensione\n";
    work.write(
        "m.properties",
        "a" + source + "b" + source + lines("w%s=With %1$s") + lines("o%s=Without %1$s"));
    work.write(
        "m_it.properties",
        "a%sb%s".formatted(target.formatted(first), target.formatted(second))
            + lines("w%s=Con %1$s")
            + lines("o%s=Senza %1$s"));
    assertThat(check())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.key()).isEqualTo(odd);
              assertThat(finding.message())
                  .contains("senza estensione' here", "con estensione' at");
            });
  }

  @Test
  void aSynonymThatTheTeamAlsoUsesIsHarmless() {
    String many = lines("a%s=Delete %1$s") + lines("b%s=Delete it %1$s");
    String rest = lines("c%s=Open %1$s") + lines("d%s=Close %1$s") + lines("e%s=Print %1$s");
    work.write("m.properties", many + rest + "x=Delete account\ny=Delete account\n");
    work.write(
        "m_de.properties",
        lines("a%s=%1$s löschen")
            + lines("b%s=%1$s entfernen")
            + lines("c%s=%1$s öffnen")
            + lines("d%s=%1$s schließen")
            + lines("e%s=%1$s drucken")
            + "x=Konto löschen\ny=Konto entfernen\n");
    assertThat(check()).isEmpty();
    work.edit("m_de.properties", "Konto löschen", "Konto drucken");
    assertThat(check()).map(Finding::key).containsExactly("x");
  }

  @Test
  void aWordIsLeftOnlyIfTheTeamTranslatesItElsewhere() {
    work.write(
        "messages.properties",
        lines("k%s=Enter the file %1$s")
            + "a=Big file\nb=Then press Enter\nc=Try file:///, file@example.com\n");
    work.write(
        "messages_de.properties",
        lines("k%s=Datei %1$s eingeben")
            + "a=Große file\nb=Dann Enter drücken\nc=Etwa file:///, file@example.com\n");
    assertThat(check()).map(it -> it.key() + " " + it.check()).containsExactly("a UNTRANSLATED");
  }

  @Test
  void warnsOfDraftsAndStaleEntries() {
    work.write("en.json", "{\"a\": \"Open\", \"b\": \"Close\"}");
    work.write("de.json", "{\"a\": \"Öffnen\"}");
    work.draft("b", "Nahe");
    work.edit("en.json", "Open", "Open all");
    assertThat(check())
        .noneMatch(Finding::isError)
        .map(Finding::message)
        .satisfiesExactly(
            first -> assertThat(first).contains("'Open all' is stale"),
            second -> assertThat(second).contains("'Close' is a draft"));
  }

  private static String lines(String pattern) {
    return IntStream.range(0, 20)
        .mapToObj(n -> pattern.formatted(n) + "\n")
        .collect(Collectors.joining());
  }

  private List<Finding> check() {
    return Lint.check(work.project(), List.of(), work);
  }
}
