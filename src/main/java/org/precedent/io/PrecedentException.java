package org.precedent.io;

/** A failure that the user can act on. Its message names the cause, the place and the remedy. */
public class PrecedentException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PrecedentException(String message) {
    super(message);
  }

  public PrecedentException(String message, Throwable cause) {
    super(message, cause);
  }
}
