package org.precedent.formats;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Files whose lines correspond: two of text, and optionally their trees and word alignments. */
public record AlignedFiles(
    Path source,
    Path target,
    @Nullable Path sourceTrees,
    @Nullable Path targetTrees,
    @Nullable Path alignment) {
  public AlignedFiles(Path source, Path target) {
    this(source, target, null, null, null);
  }
}
