package org.precedent.chat;

import org.precedent.io.PrecedentException;

/** The address, the model's name or the key is wrong, so no other request would fare better. */
public final class ChatSetupException extends PrecedentException {
  private static final long serialVersionUID = 1L;

  ChatSetupException(String message) {
    super(message);
  }
}
