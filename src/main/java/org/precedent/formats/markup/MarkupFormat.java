package org.precedent.formats.markup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.TextLines;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.io.Progress;
import org.precedent.text.Language;

/** A format of documents. It only has to find the passages. */
interface MarkupFormat extends FileFormat {
  List<Passage> passages(SourceText file);

  /** The changes that a translated document needs outside its passages. */
  default List<SourceText.Edit> retarget(SourceText file, Language target) {
    return List.of();
  }

  default SourceText decode(FileContent file, TextOptions options) {
    return SourceText.decode(file, options);
  }

  @Override
  default Kind kind() {
    return Kind.DOCUMENT;
  }

  @Override
  default MessageFile open(
      FileContent file, @Nullable FileContent translated, ReadOptions options, Progress progress) {
    TextLines.checkSize(file.name(), file.bytes());
    SourceText text = decode(file, options.text());
    return new MarkupFile(text, passages(text), retarget(text, options.target()));
  }
}
