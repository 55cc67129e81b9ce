package org.precedent.chat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A model's answer.
 *
 * @param text as the server gave it; it may begin with the model's reasoning
 * @param reasoned whether the model spent tokens on reasoning first
 */
public record Completion(String text, Ending ending, boolean reasoned) {
  private static final Pattern REASONING =
      Pattern.compile("(?i)\\A\\s*(?:<(?:think|thinking|thought|reasoning)>|\\[THINK])|</think>");

  /** Why the answer ends. */
  public enum Ending {
    FINISHED,
    /** The limit of tokens was reached. */
    CUT_OFF,
    /** The model or the service's filter declined. */
    REFUSED
  }

  /** Reads the body of a response, if it has an answer. */
  static Optional<Completion> of(JsonNode response) {
    JsonNode choice = response.path("choices").path(0);
    JsonNode message = choice.path("message");
    String finish = choice.path("finish_reason").asText("");
    if (!message.isObject() || finish.equals("abort") || finish.equals("error")) {
      return Optional.empty();
    }
    String text = text(message.path("content"));
    Ending ending =
        switch (finish) {
          case "length", "model_length", "repetition" -> Ending.CUT_OFF;
          case "content_filter" -> Ending.REFUSED;
          default ->
              message.path("refusal").asText("").isEmpty() ? Ending.FINISHED : Ending.REFUSED;
        };
    // Ollama, llama.cpp and OpenAI each tell of reasoning in their own field.
    boolean reasoned =
        Stream.of("reasoning", "reasoning_content")
                .anyMatch(field -> !message.path(field).asText("").isBlank())
            || response.at("/usage/completion_tokens_details/reasoning_tokens").asInt() > 0
            || message.path("content").findValuesAsText("type").contains("thinking")
            || REASONING.matcher(text).find();
    return Optional.of(new Completion(text, ending, reasoned));
  }

  /** Content is a string, null, or a list of parts of which some are text. */
  private static String text(JsonNode content) {
    StringBuilder text = new StringBuilder(content.isTextual() ? content.asText() : "");
    for (JsonNode part : content) {
      text.append(part.path("type").asText().equals("text") ? part.path("text").asText("") : "");
    }
    return text.toString();
  }
}
