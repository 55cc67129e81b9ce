package org.precedent.project.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.precedent.project.TranslationFile;

/** One step of undo: the rows that were accepted together, and the way back to the file's bytes. */
record Acceptance(List<Acceptance.Row> rows, Reversal reversal) {
  /**
   * A row as it was before it was accepted, and the texts that it was given.
   *
   * @param saved those texts as the file has them, which may have adjusted their edges
   */
  record Row(SheetRow before, List<String> texts, List<String> saved) {
    Row savedIn(TranslationFile file) {
      return new Row(
          before, texts, file.entry(key()).map(it -> it.unit().translations()).orElse(texts));
    }

    String key() {
      return before.unit().key();
    }

    /** Whether the file still has what was accepted, so that an undo costs nobody's text. */
    boolean stillStandsIn(SheetRows now) {
      return now.get(before.id())
          .filter(row -> row.isAccepted() && row.unit().translations().equals(saved))
          .isPresent();
    }

    /** What the user had typed into the row, to come back with it after an undo. */
    Optional<RowText> typedAgainIn(SheetRows now) {
      return now.get(before.id())
          .filter(row -> !texts.equals(before.texts()))
          .map(row -> new RowText(row.id(), row.stamp(), texts));
    }
  }

  Stream<String> keys() {
    return rows.stream().map(Row::key);
  }
}
