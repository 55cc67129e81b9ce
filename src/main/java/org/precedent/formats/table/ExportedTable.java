package org.precedent.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import org.precedent.formats.ReadOptions;

/**
 * The conventions of the tables that Precedent writes. They apply only under its own header, so
 * that an apostrophe or a space in anyone else's table is never taken for one of them.
 */
final class ExportedTable {
  private static final Pattern HEADER =
      Pattern.compile("\"?source \\([-\\w]+\\)\"?[,;\t]\"?target \\([-\\w]+\\)\"?[,;\t\r]*");

  /** What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. */
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "(?is)'*+(?:[\t\r\n].*|\\s*+[-=+@＝＋－＠].*|(?=.*\\d)[-+\\d.,/:%$e() ]++|true|false)");

  private ExportedTable() {}

  static List<String> header(ReadOptions languages) {
    return List.of("source (" + languages.source() + ")", "target (" + languages.target() + ")");
  }

  static boolean isHeader(String line) {
    return HEADER.matcher(line).matches();
  }

  /** Puts an apostrophe before a cell that would not stay text in a spreadsheet. */
  static String guard(String cell) {
    return NOT_TEXT.matcher(cell).matches() ? "'" + cell : cell;
  }

  /** Whether a cell needs no guard, even once a spreadsheet has taken away its quotation marks. */
  static boolean staysTextUnquoted(String cell) {
    return !NOT_TEXT.matcher(cell.replace("\"", "")).matches();
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && NOT_TEXT.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
