package org.precedent.chat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a server replied, and what that means for the client.
 *
 * @param body a missing node if it is not JSON
 */
record ChatResponse(ChatEndpoint endpoint, int status, HttpHeaders headers, JsonNode body) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int LONGEST_COMPLAINT = 200;

  /** Some servers answer 400, and not 404, if they have no model of the name. */
  private static final Pattern NO_SUCH_MODEL =
      Pattern.compile(
          "(?i)\\bmodel\\b\\W*(?:\\S+ )?(?:not found|does not exist|is required|is missing)"
              + "|(?:unknown|invalid|not a valid|provide a|no such) model");

  private static final Pattern OVERFLOW = Pattern.compile("(?i)too large|context length");

  /** OpenRouter answers 403 to a single text that its moderation objects to. */
  private static final Pattern MODERATED = Pattern.compile("(?i)flagged|moderation");

  static ChatResponse of(ChatEndpoint endpoint, int status, HttpHeaders headers, byte[] body) {
    try {
      return new ChatResponse(endpoint, status, headers, JSON.readTree(new String(body, UTF_8)));
    } catch (JsonProcessingException e) {
      return new ChatResponse(endpoint, status, headers, MissingNode.getInstance());
    }
  }

  Optional<Completion> completion() {
    return status == 200 ? Completion.of(body) : Optional.empty();
  }

  /** Whether the same request may succeed later. Gateways also report their faults under 200. */
  boolean isTransient() {
    return status >= 500 || status == 429 || status == 408 || status == 200;
  }

  boolean isBusy() {
    return status == 429 || status == 503;
  }

  /** Whether the request and its limit of tokens are more than the model's context holds. */
  boolean overflows() {
    return status == 400 && OVERFLOW.matcher(words()).find();
  }

  /** Whether the server does not take a field of the request. */
  boolean rejects(String field) {
    return (status == 400 || status == 422)
        && !overflows()
        && (body.at("/error/param").asText().equals(field) || words().contains(field));
  }

  /** What the user must change before any request can succeed, if that is the trouble. */
  Optional<String> remedy() {
    if (status == 401 || (status == 403 && !MODERATED.matcher(words()).find())) {
      return Optional.of(
          endpoint.key().isEmpty() ? "set PRECEDENT_LLM_KEY" : "check PRECEDENT_LLM_KEY");
    }
    if (status == 402 || body.at("/error/code").asText().equals("insufficient_quota")) {
      return Optional.of("check the account's credit");
    }
    if (status == 407) {
      return Optional.of("check the proxy");
    }
    if (status / 100 == 3) {
      return Optional.of("no redirect is followed, so give --llm the final address");
    }
    if (status / 100 == 4 && NO_SUCH_MODEL.matcher(words()).find()) {
      return Optional.of("give --llm-model the name of a model that the server has");
    }
    boolean page = headers.firstValue("Content-Type").orElse("").startsWith("text/html");
    return status == 404 || status == 405 || (status == 200 && page && body.isMissingNode())
        ? Optional.of("check --llm-model, and --llm, whose address mostly ends in /v1")
        : Optional.empty();
  }

  /** Such as {@code answered 404 (model 'x' not found)}. */
  String description() {
    String words = endpoint.withoutKey(words()).replaceAll("[\\s\\p{Cc}]+", " ").strip();
    String shown =
        words.length() > LONGEST_COMPLAINT ? words.substring(0, LONGEST_COMPLAINT) + "..." : words;
    return (status == 200 ? "sent no chat completion" : "answered " + status)
        + (shown.isEmpty() ? "" : " (" + shown + ")");
  }

  private String words() {
    return Stream.of("/error/message", "/error", "/message", "/detail", "/0/error/message")
        .map(body::at)
        .filter(JsonNode::isTextual)
        .map(JsonNode::asText)
        .findFirst()
        .orElse("");
  }

  /** How long the server asks to be left alone. The header has either seconds or a date. */
  Optional<Duration> retryAfter() {
    String value = headers.firstValue("Retry-After").orElse("").strip();
    if (value.matches("\\d{1,9}(\\.\\d+)?")) {
      return Optional.of(Duration.ofMillis((long) (1000 * Double.parseDouble(value))));
    }
    try {
      ZonedDateTime date = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME);
      return Optional.of(Duration.between(ZonedDateTime.now(ZoneOffset.UTC), date));
    } catch (DateTimeParseException absent) {
      return Optional.empty();
    }
  }
}
