package org.precedent.store.record;

import java.nio.file.Path;
import org.precedent.io.PrecedentException;

/** What a store is built from is missing or cannot be read, so the store cannot mend itself. */
public final class DamagedRecordException extends PrecedentException {
  private static final long serialVersionUID = 1L;

  public DamagedRecordException(Path file, Throwable cause) {
    super(
        file
            + " is missing or damaged; restore it from a backup, or save the examples with"
            + " `precedent export` and import them into a new store. If it is a project's store, `precedent sync` builds it again",
        cause);
  }

  private DamagedRecordException(String message) {
    super(message);
  }

  public static DamagedRecordException ofCache(Path folder) {
    return new DamagedRecordException(
        "the project's store " + folder + " is damaged; run `precedent sync` to build it again");
  }
}
