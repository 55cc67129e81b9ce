package org.precedent.formats.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.precedent.formats.bytes.SourceText;

/** Works out how a PO file takes in entries of another. */
final class PoAdditions {
  private PoAdditions() {}

  /**
   * The changes that add entries after the file's last. gettext refuses a message that is also
   * among the obsolete ones, so such a one is brought back with its translation, as msgmerge does.
   */
  static List<SourceText.Edit> of(PoFile file, PoFile other, List<PoFile.Entry> entries) {
    Map<List<String>, List<PoFile.Comment>> obsolete = obsolete(file);
    int end =
        file.entries().stream()
            .mapToInt(PoFile.Entry::translationEnd)
            .max()
            .orElse(file.source().text().length());
    List<SourceText.Edit> changes = new ArrayList<>();
    for (PoFile.Entry entry : entries) {
      List<PoFile.Comment> lines = obsolete.remove(identity(entry));
      if (lines == null) {
        String comments =
            entry.comments().stream().map(line -> line.text() + "\n").collect(Collectors.joining());
        String fields = other.source().text().substring(entry.start(), entry.translationEnd());
        changes.add(SourceText.Edit.insert(end, "\n\n" + comments + fields));
      } else {
        lines.forEach(
            line -> changes.add(new SourceText.Edit(line.start(), line.end(), revived(line))));
      }
    }
    return changes;
  }

  /** The lines of each obsolete entry. */
  private static Map<List<String>, List<PoFile.Comment>> obsolete(PoFile file) {
    StringBuilder text = new StringBuilder();
    NavigableMap<Integer, PoFile.Comment> lines = new TreeMap<>();
    for (PoFile.Comment line : file.obsolete()) {
      if (line.text().startsWith("#~")) {
        lines.put(text.length(), line);
        text.append(revived(line));
      }
    }
    Map<List<String>, List<PoFile.Comment>> entries = new HashMap<>();
    if (!lines.isEmpty()) {
      int start = 0;
      for (PoFile.Entry entry :
          PoParser.parse(new SourceText(file.source().file(), text.toString(), UTF_8, false))
              .entries()) {
        entries.put(
            identity(entry), List.copyOf(lines.subMap(start, entry.translationEnd()).values()));
        start = entry.translationEnd();
      }
    }
    return entries;
  }

  private static String revived(PoFile.Comment line) {
    return line.text().replaceFirst("^#~\\|", "#|").replaceFirst("^#~ *", "") + "\n";
  }

  private static List<String> identity(PoFile.Entry entry) {
    return List.of(entry.message().origin().context(), entry.message().ids().get(0));
  }
}
