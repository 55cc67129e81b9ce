package org.precedent.decoding;

import java.nio.file.Path;
import org.precedent.io.PrecedentException;

/** An engine or a reranker was asked for whose tables have not been built. */
public final class UntrainedException extends PrecedentException {
  private static final long serialVersionUID = 1L;

  private final String what;
  private final String options;

  UntrainedException(String what, String options) {
    super(
        "the %s has not been trained on this store; run `precedent train %s`"
            .formatted(what, options));
    this.what = what;
    this.options = options;
  }

  /** The same for a reader who did not name the store, and so needs it in the command. */
  public UntrainedException naming(Path store) {
    String path = store.toAbsolutePath().normalize().toString();
    String word = path.matches("[\\w/.-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    return new UntrainedException(what, options + " --store " + word);
  }
}
