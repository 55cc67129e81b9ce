package org.precedent.formats;

import org.precedent.io.PrecedentException;

/**
 * Where a text was read.
 *
 * @param file the file, as the user named it
 * @param line its line, counted from 1; in a workbook the row, and in an MO file the entry
 * @param context the gettext context, unit id or sheet that the file gives it, or an empty string
 */
public record Position(String file, int line, String context) {
  public Position(String file, int line) {
    this(file, line, "");
  }

  /** An error at this place. The problem should end with its remedy. */
  public PrecedentException error(String problem) {
    return new BrokenFileException(this, problem);
  }

  /** The place as {@code memory.tsv, line 12}. */
  @Override
  public String toString() {
    String unit =
        switch (FileNames.extension(file)) {
          case "xlsx", "xlsm" -> "row";
          case "mo", "gmo" -> "entry";
          default -> "line";
        };
    return file + ", " + unit + " " + line;
  }
}
