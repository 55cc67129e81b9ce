package org.precedent.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.formats.Position;
import org.precedent.formats.TextPair;
import org.precedent.project.Pretranslator;
import org.precedent.project.ProjectFile;
import org.precedent.project.Workspace;
import org.precedent.text.Language;

/** Drafts that are built of words keep what their platform reads as syntax. */
class DraftsTest {
  private static ExampleBase memory;

  @TempDir Path folder;

  @BeforeAll
  static void remember(@TempDir Path store) {
    memory = ExampleBase.openOrCreate(store.resolve("fr"), Language.ENGLISH, Language.of("fr"));
    memory.importPairs(
        "words",
        Stream.of(
                "Open=Ouvrir",
                "book=livre",
                "books=livres",
                "Store=Magasin",
                "Big Shop=Grande boutique",
                "true=vrai",
                "It has=Il a",
                "One book=Un livre",
                "Made by=Fait par")
            .map(pair -> pair.split("="))
            .map(sides -> new TextPair(sides[0], sides[1], new Position("a", 1)))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          en.json ¦ {"a": "Open @:{'common.book'}"} ¦ Ouvrir @:{'common.book'}
          en.json ¦ {"a": "{n, plural, one {One book} other {# books}}"} ¦ one {# livre
          messages.json ¦ {"a": {"message": "Made by $START$Acme$END$"}} ¦ Fait par $START$Acme$END$
          en.strings ¦ "a" = "Open **book** [Store](https://a.example/book)"; ¦ **livre** [Magasin](https://a.example/book)
          en.strings ¦ "a" = "Open ^[%lld book](inflect: true)"; ¦ ^[%lld livre](inflect: true)
          en.strings ¦ "a" = "Open %#@my-books@"; ¦ Ouvrir %#@my-books@
          en.resx ¦ <root><data name="a"><value>Store (*.txt)|*.txt|books|*.*</value></data></root> ¦ Magasin (*.txt)|*.txt|livres|*.*
          en.resx ¦ <root><data name="a"><value>Big Shop</value><comment>{Locked="Shop"}</comment></data></root> ¦ Shop
          en.xml ¦ <resources xmlns:xliff="x"><string name="a">Big <xliff:g>Shop</xliff:g></string></resources> ¦ Shop
          en.json ¦ {"a": "\\u001B[32mOpen\\u001B[0m"} ¦ [32mOuvrir\\u001
          """)
  void aDraftKeepsItsSyntax(String name, String source, String expected) {
    Workspace space = new Workspace(folder);
    Path target = space.write("fr/" + name.replace("en.", "fr."), "");
    ProjectFile file =
        ProjectFile.of(space.write("en/" + name, source), target, memory.readOptions());
    Pretranslator.of(memory).fill(file.open(space));
    assertThat(space.read(space.name(target))).contains(expected);
  }

  @Test
  void aContractionIsNotGluedToATranslatedWord() {
    assertThat(Translator.of(memory).translate("It hasn't books").text())
        .contains("livres")
        .doesNotContain("an't");
  }
}
