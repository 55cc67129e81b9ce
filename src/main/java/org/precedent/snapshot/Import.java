package org.precedent.snapshot;

import java.time.Instant;

/**
 * One batch of material, which can be taken back as a whole.
 *
 * @param name the files that it was read from, or the phrasebook's version
 * @param entries the pairs, terms or sentences that it brought, repeats included
 */
public record Import(int id, Kind kind, String name, Instant importedAt, int entries) {
  /** The id of the import that holds all corrections. */
  public static final int CORRECTIONS_ID = 0;

  /** What an import holds. */
  public enum Kind {
    EXAMPLES,
    CORRECTIONS,
    DICTIONARY,
    GLOSSARY,
    MONOLINGUAL,
    BACKGROUND,
    PHRASEBOOK;

    /** Where the examples of such an import lie. */
    public Memory memory() {
      return this == BACKGROUND || this == PHRASEBOOK ? Memory.BACKGROUND : Memory.TEAM;
    }
  }
}
