package org.precedent.formats.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.Position;
import org.precedent.formats.bytes.SourceText;

/** Finds what git leaves of an unfinished merge. Lenient formats would read it as messages. */
public final class ConflictMarkers {
  private static final Pattern MARKER = Pattern.compile("(?m)^(?:<{7}|>{7}|\\|{7})(?: |$)");

  private ConflictMarkers() {}

  /** Returns a file that has no marker, and throws the error of the first in any other. */
  public static SourceText refuse(SourceText file) {
    refuse(file, 0, file.text().length());
    return file;
  }

  /** The same for a stretch of a file. */
  public static void refuse(SourceText file, int start, int end) {
    Matcher marker =
        MARKER
            .matcher(file.text())
            .region(start, end)
            .useAnchoringBounds(false)
            .useTransparentBounds(true);
    if (marker.find()) {
      int line = (int) file.text().substring(0, marker.end()).lines().count();
      throw new Position(file.file(), line)
          .error("a merge has left a conflict marker here; finish the merge");
    }
  }
}
