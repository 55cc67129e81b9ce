package org.precedent.project;

import java.util.List;
import java.util.Optional;
import org.precedent.ExampleBase;
import org.precedent.formats.TextPair;
import org.precedent.formats.terms.GlossaryTerm;
import org.precedent.importing.BackgroundSource;
import org.precedent.importing.Importer;
import org.precedent.importing.Phrasebook;
import org.precedent.snapshot.Import;
import org.precedent.store.Store;
import org.precedent.syntax.Parser;

/**
 * One language's store, and the steps that bring it in step with a project. Each step does nothing
 * if the store is in step already.
 */
final class ProjectStore {
  private final Store store;
  private final Importer importer;

  ProjectStore(Store store, Parser parser) {
    this.store = store;
    importer = new Importer(store, parser);
  }

  /** Whether a background was imported into this very store, which a shared one would displace. */
  boolean hasOwnBackground() {
    return store.sharedBackground().isEmpty()
        && store.summary().imports().stream()
            .anyMatch(batch -> batch.kind() == Import.Kind.BACKGROUND);
  }

  /** Makes the store borrow from exactly these, through the copy that all stores share. */
  void shareBackground(Optional<Phrasebook> book, List<BackgroundSource> sources) {
    importer.shareBackground(book, sources, ExampleBase.BACKGROUND_LIMIT);
  }

  /** Imports backgrounds beside those that the store has. */
  void importBackgrounds(List<BackgroundSource> sources) {
    sources.forEach(source -> importer.importBackground(source, ExampleBase.BACKGROUND_LIMIT));
  }

  /** Makes the store hold a copy of this version of the phrasebook, or of none. */
  void importPhrasebook(Optional<Phrasebook> book) {
    Optional<Import> held = store.summary().phrasebook();
    if (book.isEmpty()) {
      held.ifPresent(this::remove);
    } else if (!held.map(Import::name).equals(book.map(Phrasebook::version))) {
      importer.importPhrasebook(book.get());
    }
  }

  void mirror(String name, List<TextPair> pairs) {
    importer.mirror(name, pairs);
  }

  /** Makes the store hold the terms of the project's glossary, in place of those that it had. */
  void mirrorGlossary(List<GlossaryTerm> terms) {
    importer.mirrorGlossary(terms);
  }

  private void remove(Import batch) {
    store.exampleWriter().removeImport(batch.id(), false);
  }
}
