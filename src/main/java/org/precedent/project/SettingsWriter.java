package org.precedent.project;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.bytes.SourceText.Edit;
import org.precedent.io.AtomicFiles;
import org.precedent.io.PrecedentException;
import org.tomlj.Toml;
import org.tomlj.TomlPosition;

/** Makes one addition to a {@code precedent.toml}, and leaves every other byte as it is. */
final class SettingsWriter {
  /** Comments that an empty line sets off are about the whole file. */
  private static final Pattern OPENING_COMMENTS = Pattern.compile("(?:(?:#.*+\\R)++\\R)?");

  /** From a key to the first item of its list, with the line break before that item. */
  private static final Pattern LIST_START =
      Pattern.compile("[^=]*+=\\s*+\\[(?:[ \t]*+(?:#.*+)?(\\R[ \t]*+))?");

  private final Path root;
  private final Path file;
  private final SourceText source;

  /** The file need not exist yet. */
  SettingsWriter(Path root) {
    this.root = root;
    file = root.resolve(ProjectSettings.FILE_NAME);
    if (Files.isSymbolicLink(file)) {
      throw new PrecedentException(file + " is a link; put the file itself there");
    }
    FileContent content =
        Files.exists(file) ? FileContent.read(file) : new FileContent(file.toString(), new byte[0]);
    source = SourceText.decode(content, TextOptions.DEFAULT);
  }

  /** Sets a key that the file lacks. */
  void set(String key, String text) {
    write(newKey(key, quoted(text)));
  }

  /** Puts a text first in a key's list, which is started if it is not there. */
  void add(String key, String text) {
    TomlPosition place = Toml.parse(source.text()).inputPositionOf(key);
    if (place == null) {
      write(newKey(key, "[" + quoted(text) + "]"));
      return;
    }
    int start = 0;
    for (int line = 1; line < place.line(); line++) {
      start = source.text().indexOf('\n', start) + 1;
    }
    Matcher list = LIST_START.matcher(source.text()).region(start, source.text().length());
    if (!list.lookingAt()) {
      throw new PrecedentException("'" + key + "' in " + file + " is not a list");
    }
    String gap = list.group(1) == null ? " " : list.group(1);
    boolean empty = source.text().startsWith("]", list.end());
    write(Edit.insert(list.end(), quoted(text) + (empty ? "" : "," + gap)));
  }

  /** A key after a table's heading would belong to that table, so a new one comes first. */
  private Edit newKey(String key, String value) {
    Matcher comments = OPENING_COMMENTS.matcher(source.text());
    return Edit.insert(comments.lookingAt() ? comments.end() : 0, key + " = " + value + "\n");
  }

  /** A text as TOML writes it. JSON's escapes are all TOML's too. */
  static String quoted(String text) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  private void write(Edit edit) {
    byte[] changed = source.adopting(List.of(edit)).orElseThrow();
    // Settings that cannot be read would stop every command, so they are never written.
    SettingsReader.parse(
        root,
        SourceText.decode(new FileContent(file.toString(), changed), TextOptions.DEFAULT).text());
    AtomicFiles.write(file, out -> out.write(changed));
  }
}
