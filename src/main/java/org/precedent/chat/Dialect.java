package org.precedent.chat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * How requests must be written for one model, as learned from its responses. Each flag only ever
 * turns on, so a request is repeated for each at most once.
 *
 * @param reasons whether it reasons first. It then needs far more tokens than its answer, and would
 *     go in circles at temperature 0
 * @param newerLimit whether it wants {@code max_completion_tokens}, as OpenAI's reasoning models
 *     do. Ollama knows only {@code max_tokens}
 * @param ownTemperature whether it refuses to be given a temperature
 */
record Dialect(boolean reasons, boolean newerLimit, boolean ownTemperature) {
  static final Dialect USUAL = new Dialect(false, false, false);

  private static final int TOKENS_TO_REASON = 8192;

  /** The body of a request. {@code tokens} is the most that the answer needs, or 0 for no limit. */
  ObjectNode request(String model, List<Turn> turns, int tokens) {
    ObjectNode request = JsonNodeFactory.instance.objectNode();
    if (!model.isEmpty()) {
      request.put("model", model);
    }
    ArrayNode messages = request.putArray("messages");
    turns.forEach(
        turn -> messages.addObject().put("role", turn.role()).put("content", turn.content()));
    request.put("stream", false);
    if (!reasons && !ownTemperature) {
      request.put("temperature", 0);
    }
    if (tokens > 0) {
      request.put(
          newerLimit ? "max_completion_tokens" : "max_tokens",
          tokens + (reasons ? TOKENS_TO_REASON : 0));
    }
    return request;
  }

  Dialect after(ChatResponse response) {
    return new Dialect(
        reasons || response.completion().filter(Completion::reasoned).isPresent(),
        newerLimit || response.rejects("max_tokens"),
        ownTemperature || response.rejects("temperature"));
  }
}
