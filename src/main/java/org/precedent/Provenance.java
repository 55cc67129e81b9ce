package org.precedent;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Optional;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Summary;

/** Whose translation an example is. */
public enum Provenance {
  /** The team's own translations and corrections, which decide terms and style. */
  TEAM,
  /** The model-written strings that ship with Precedent. */
  PHRASEBOOK,
  /** Other people's translations, imported to borrow words and grammar from. */
  BACKGROUND;

  /** The name in citations and in JSON. */
  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** That of a stored example, and nothing for an id that no example has. */
  static Optional<Provenance> of(int id, ExampleView view, Summary summary) {
    return view.stored(id)
        .map(
            example -> {
              if (!example.isBackground()) {
                return TEAM;
              }
              boolean shipped =
                  view.origins(id).stream()
                      .flatMap(origin -> summary.findImport(origin.importId()).stream())
                      .anyMatch(batch -> batch.kind() == Import.Kind.PHRASEBOOK);
              return shipped ? PHRASEBOOK : BACKGROUND;
            });
  }
}
