package org.precedent.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.Blanks;
import org.precedent.formats.Limits;
import org.precedent.formats.bytes.Bytes;
import org.precedent.io.PrecedentException;

/** Reads the text of the visible sheets of an XLSX workbook. */
public final class Workbook {
  /** How a workbook spells characters that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final String CELL = "<(?:\\w+:)?c(?=\\s)[^<>]*?\\s";
  private static final Pattern ISO_DATE = Pattern.compile("(" + CELL + "t=[\"'])d\\b");
  private static final Pattern ENDLESS_COLUMN = Pattern.compile(CELL + "r=[\"']\\$?\\p{Alpha}{4}");
  private static final Pattern PHONETIC_GUIDE =
      Pattern.compile("(?s)<((?:\\w+:)?rPh)\\b.*?(?:</\\1>|\\z)");
  private static final Pattern FORMULA_ERROR = Pattern.compile("#(?:N/A|[A-Z/0_]+[!?])");

  private Workbook() {}

  public static List<Table> read(Path file) {
    byte[] bytes = Bytes.readAll(file);
    List<Table> tables = new ArrayList<>();
    try {
      try (ReadableWorkbook workbook = new ReadableWorkbook(unpacked(file.toString(), bytes))) {
        for (Sheet sheet : workbook.getSheets().toList()) {
          if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
            try (Stream<Row> rows = sheet.openStream()) {
              tables.add(
                  new Table(file.toString(), sheet.getName(), rows.map(Workbook::row).toList()));
            }
          }
        }
      }
    } catch (PrecedentException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries report a damaged file with whichever unchecked exception they run into.
      throw new PrecedentException(
          file + " is not a readable workbook; open it and save it as .xlsx without a password", e);
    }
    return tables;
  }

  /**
   * A copy of the archive's XML parts, uncompressed. It counts the bytes that come out, since
   * stated sizes can be false.
   */
  private static InputStream unpacked(String file, byte[] bytes) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    long allowed = Math.max(Limits.FREE_EXPANSION, (long) bytes.length * Limits.EXPANSION);
    long size = 0;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
        ZipOutputStream out = new ZipOutputStream(copy)) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getName().matches("(?i).*\\.(xml|rels)")) {
          try (InputStream in = zip.getInputStream(entry)) {
            byte[] part = in.readNBytes((int) (Math.min(allowed, Limits.FILE_SIZE) - size + 1));
            size += part.length;
            Limits.checkSize(file, size, bytes.length);
            out.putNextEntry(new ZipEntry(entry.getName()));
            out.write(simplified(new String(part, ISO_8859_1)).getBytes(ISO_8859_1));
          }
        }
      }
    }
    return new ByteArrayInputStream(copy.toByteArray());
  }

  /**
   * A part without what fastexcel cannot take. It would join a phonetic guide to its cell's text,
   * refuse an ISO date, and make room for every column up to a damaged address.
   */
  private static String simplified(String xml) throws IOException {
    if (ENDLESS_COLUMN.matcher(xml).find()) {
      throw new IOException("a cell lies beyond the last column");
    }
    return ISO_DATE.matcher(PHONETIC_GUIDE.matcher(xml).replaceAll("")).replaceAll("$1str");
  }

  private static Table.Row row(Row row) {
    return new Table.Row(
        row.getRowNum(), row.stream().limit(Table.MAX_COLUMNS).map(Workbook::text).toList());
  }

  /** What a cell shows. A formula shows its last result, and an error such as #N/A is no text. */
  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.ERROR) {
      return "";
    } else if (cell.getFormula() != null && FORMULA_ERROR.matcher(cell.getText()).matches()) {
      return "";
    } else if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text =
        ESCAPE
            .matcher(cell.getText())
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
    return Blanks.strip(text.replace("\r\n", "\n"));
  }
}
