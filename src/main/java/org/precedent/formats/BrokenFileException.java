package org.precedent.formats;

import org.precedent.io.PrecedentException;

/** A file cannot be read because of what it has in one place. */
public final class BrokenFileException extends PrecedentException {
  private static final long serialVersionUID = 1L;

  private final transient Position position;
  private final String problem;

  BrokenFileException(Position position, String problem) {
    super(position + ": " + problem);
    this.position = position;
    this.problem = problem;
  }

  public Position position() {
    return position;
  }

  /** What is wrong, with its remedy and without the place. */
  public String problem() {
    return problem;
  }
}
