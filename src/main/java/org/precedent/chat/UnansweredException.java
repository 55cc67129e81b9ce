package org.precedent.chat;

/** One request got no answer, though others may. Its message says what the server did. */
public final class UnansweredException extends Exception {
  private static final long serialVersionUID = 1L;

  UnansweredException(String message) {
    super(message);
  }
}
