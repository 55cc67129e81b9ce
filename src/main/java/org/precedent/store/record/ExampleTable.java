package org.precedent.store.record;

import java.util.List;
import java.util.Optional;
import org.precedent.io.Progress;

/** The examples of one memory, as a change reads and writes them. */
public interface ExampleTable {
  /** All examples that an import still holds, in order of id. */
  List<RecordedExample> readAll();

  /** An example, if an import still holds it. */
  Optional<RecordedExample> read(int id);

  /** Inserts examples, and lets {@code progress} cancel between them. */
  void insert(List<RecordedExample> added, Progress progress);

  void delete(int id);

  /** Makes these all that the memory holds. H2 cannot roll this back, so it is only for a draft. */
  void replaceAll(List<RecordedExample> all, Progress progress);
}
