package org.precedent.formats;

import org.precedent.text.Alignment;

/**
 * A pair to write. Only line-aligned files keep the tree and the alignment.
 *
 * @param sourceTree the source's parse in Penn brackets, or an empty string
 */
public record ExportedPair(String source, String target, String sourceTree, Alignment alignment) {
  public ExportedPair(String source, String target) {
    this(source, target, "", Alignment.EMPTY);
  }
}
