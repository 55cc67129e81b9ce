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
import org.precedent.text.Language;

class ProjectTermsTest {
  private Workspace work;

  @BeforeEach
  void start(@TempDir Path folder) {
    work = new Workspace(folder);
    work.write("en.json", "{\"a\": \"Open\"}");
    work.write("de.json", "{\"a\": \"Öffnen\"}");
  }

  @Test
  void theFirstTermAndNameStartTheirFiles() {
    Project project = work.project();
    add("de", "ledger", "Hauptbuch");
    add("fr", "=sum", "=somme");
    project.terms().keep("Acme \"Pro\"");
    project.terms().keep("Acme \"Pro\"");
    assertThat(work.read("glossary.tsv"))
        .isEqualTo("en\tde\tfr\nledger\tHauptbuch\n'=sum\t\t'=somme\n");
    assertThat(work.read("precedent.toml"))
        .isEqualTo("keep = [\"Acme \\\"Pro\\\"\"]\nglossary = \"glossary.tsv\"\n");
    assertThat(terms("fr")).containsExactly("=sum==somme");
    assertThat(project.guidance(Language.of("de")).keep()).containsExactly("Acme \"Pro\"");
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        Arguments.of("t.tsv", "en\tde\r\nBook \tHeft\r\n", "en\tde\r\nBook \tBuch, das\r\n"),
        Arguments.of("t.tsv", "\uFEFFde\ten\nA\tx", "\uFEFFde\ten\nA\tx\nBuch, das\tbook\n"),
        Arguments.of("t.tsv", "en\tfr\nbook\n", "en\tfr\tde\nbook\t\tBuch, das\n"),
        Arguments.of(
            "t.csv",
            "Terms\n\nEnglish,note,German\nbook,\"a,\n\"\"b\"\"\",Heft\nx,,y\n",
            "Terms\n\nEnglish,note,German\nbook,\"a,\n\"\"b\"\"\",\"Buch, das\"\nx,,y\n"),
        Arguments.of("t.csv", "en;de\nx;y\n", "en;de\nx;y\nbook;\"Buch, das\"\n"),
        Arguments.of("t.tsv", "\"en\"\t\"de\"\n", "\"en\"\t\"de\"\n\"book\"\t\"Buch, das\"\n"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void aTermChangesNoOtherByte(String name, String before, String after) {
    work.write("precedent.toml", "glossary = \"" + name + "\"\n");
    work.write(name, before);
    add("de", "book", "Buch, das");
    assertThat(work.read(name)).isEqualTo(after);
  }

  static Stream<Arguments> settings() {
    return Stream.of(
        Arguments.of("# Ours\r\n\r\n[lint]\r\n", "# Ours\r\n\r\nkeep = [\"N\"]\r\n[lint]\r\n"),
        Arguments.of("from = 'en'\nkeep = []", "from = 'en'\nkeep = [\"N\"]"),
        Arguments.of("keep=['a'] # ours\n", "keep=[\"N\", 'a'] # ours\n"),
        Arguments.of("keep = [ # ours\n  'a',\n]\n", "keep = [ # ours\n  \"N\",\n  'a',\n]\n"));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aNameChangesNoOtherByte(String before, String after) {
    work.write("precedent.toml", before);
    work.project().terms().keep("N");
    assertThat(work.read("precedent.toml")).isEqualTo(after);
  }

  @Test
  void aLanguageTakesOnlyItsOwnColumns() {
    work.write("precedent.toml", "glossary = \"t.tsv\"\n[codes]\ncn = \"zh\"\n");
    work.write("t.tsv", "en\tpt\tpt_BR\tcn\nfile\tficheiro\tarquivo\t文件\nbook\tlivro\n");
    assertThat(terms("pt-BR")).containsExactly("file=arquivo", "book=livro");
    assertThat(terms("pt-PT")).containsExactly("file=ficheiro", "book=livro");
    assertThat(terms("zh")).containsExactly("file=文件");
    work.write("t.tsv", "en\tfil\nbook\taklat\n");
    assertThat(terms("de")).isEmpty();
  }

  @Test
  void aGlossaryThatNamesNoLanguageIsRefused() {
    work.write("precedent.toml", "glossary = \"t.tsv\"\n");
    for (String table : List.of("book\tBuch\n", "Term\tTranslation\nbook\tBuch\n")) {
      work.write("t.tsv", table);
      assertThatThrownBy(() -> terms("fr")).hasMessageContaining("each column's language");
    }
  }

  private void add(String language, String term, String translation) {
    work.project().terms().add(Language.ENGLISH, Language.of(language), term, translation);
  }

  private List<String> terms(String language) {
    return work.project().terms().glossary(Language.ENGLISH, Language.of(language)).stream()
        .map(term -> term.source() + "=" + term.target())
        .toList();
  }
}
