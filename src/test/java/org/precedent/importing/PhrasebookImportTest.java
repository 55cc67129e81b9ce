package org.precedent.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.ExampleBase;
import org.precedent.Piece;
import org.precedent.Provenance;
import org.precedent.Statistics;
import org.precedent.Translation;
import org.precedent.Translator;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;
import org.precedent.syntax.Parser;
import org.precedent.syntax.corenlp.Parsers;
import org.precedent.text.Language;

class PhrasebookImportTest {
  private static final Parser PARSER = Parsers.forLanguage(Language.ENGLISH);

  @TempDir private Path folder;

  /** It names this test's folder, so that no other run has put it into the user's cache. */
  private Phrasebook book(String page) {
    String text =
        "Print the page\t%s drucken\nOpen the page\t%s öffnen\n%s\tOrdner\n"
            .formatted(page, page, folder.getFileName());
    return new Phrasebook(new TreeMap<>(Map.of("phrasebook/de/basics.tsv", text.getBytes(UTF_8))));
  }

  private Store store(String name) {
    return Store.openOrCreateCache(
        folder.resolve(name), Language.ENGLISH, Language.of("de"), StoreSettings.defaults());
  }

  private static void share(Store store, Phrasebook book, Parser parser) {
    new Importer(store, parser).shareBackground(Optional.of(book), List.of(), 100);
  }

  private static void assertHoldsOnly(Store store, Phrasebook book, String translation) {
    ExampleBase base = ExampleBase.of(store);
    Translation found = Translator.of(base).translate("Print the page");
    assertThat(found.text()).isEqualTo(translation);
    assertThat(found.pieces()).extracting(Piece::provenance).containsOnly(Provenance.PHRASEBOOK);
    assertThat(base.statistics().imports())
        .extracting(Statistics.Batch::name)
        .containsExactly(book.version());
    assertThat(base.statistics().backgroundExamples()).isEqualTo(book.pairs().size());
  }

  @Test
  void aNewVersionReplacesAnImportedOne() {
    Store store = store("plain");
    new Importer(store, PARSER).importPhrasebook(book("Seite"));
    assertHoldsOnly(store, book("Seite"), "Seite drucken");
    new Importer(store, PARSER).importPhrasebook(book("Blatt"));
    assertHoldsOnly(store, book("Blatt"), "Blatt drucken");
  }

  @Test
  void aNewVersionReplacesASharedOne() {
    Store store = store("project");
    share(store, book("Seite"), PARSER);
    assertHoldsOnly(store, book("Seite"), "Seite drucken");
    share(store, book("Blatt"), PARSER);
    assertHoldsOnly(store, book("Blatt"), "Blatt drucken");
  }

  @Test
  void aSecondProjectAnalysesNothing() {
    share(store("first"), book("Seite"), PARSER);
    Store second = store("second");
    share(
        second,
        book("Seite"),
        sentence -> {
          throw new AssertionError("parsed again: " + sentence.text());
        });
    assertHoldsOnly(second, book("Seite"), "Seite drucken");
  }
}
