package org.precedent.project.review;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.precedent.io.AtomicFiles;
import org.precedent.io.OwnerOnly;
import org.precedent.io.PrecedentException;

/** What was typed in a sheet and not accepted. It is kept in a file, to outlive the server. */
final class TypedTexts {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path file;
  private final Map<String, RowText> byRow = new ConcurrentSkipListMap<>();

  TypedTexts(Path file) {
    this.file = file;
    if (Files.exists(file)) {
      try {
        for (RowText text : JSON.readValue(file.toFile(), RowText[].class)) {
          byRow.put(text.id(), text);
        }
      } catch (IOException e) {
        throw new PrecedentException(
            "cannot read the unaccepted texts in " + file + "; mend or delete that file", e);
      }
    }
  }

  @Nullable RowText of(String row) {
    return byRow.get(row);
  }

  List<RowText> all() {
    return List.copyOf(byRow.values());
  }

  /** Keeps some texts. One without forms drops what its row had. */
  synchronized void put(List<RowText> texts) {
    List<RowText> before = all();
    for (RowText text : texts) {
      if (text.texts().isEmpty()) {
        byRow.remove(text.id());
      } else {
        byRow.put(text.id(), text);
      }
    }
    if (all().equals(before)) {
      return;
    }
    try {
      if (byRow.isEmpty()) {
        Files.deleteIfExists(file);
      } else {
        OwnerOnly.createFolder(file.toAbsolutePath().resolveSibling(""));
        AtomicFiles.write(file, out -> out.write(JSON.writeValueAsBytes(all())));
        OwnerOnly.restrict(file);
      }
    } catch (IOException e) {
      throw new PrecedentException("cannot keep what was typed in " + file + ": " + e, e);
    }
  }

  void drop(List<String> rows) {
    put(rows.stream().map(row -> new RowText(row, "", List.of())).toList());
  }
}
