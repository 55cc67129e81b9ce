package org.precedent.draft;

import java.util.List;
import java.util.function.Consumer;

/** Proposes texts for messages. It may be called from any number of threads. */
interface Generator {
  /**
   * Tries to do better than the drafts so far.
   *
   * @param done takes one draft for each that this has finished with, in any order and on any
   *     thread: a valid one of its own, or else the one that it was given
   */
  void generate(List<Draft> drafts, Consumer<Draft> done);
}
