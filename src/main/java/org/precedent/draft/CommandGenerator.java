package org.precedent.draft;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.precedent.Doubt;
import org.precedent.ExampleBase;
import org.precedent.SimilarExample;
import org.precedent.Translator;
import org.precedent.formats.Excerpt;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.io.Progress;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/** Asks the command of {@code --ask} about the drafts that are in doubt, in lines of JSON. */
final class CommandGenerator implements Generator {
  private static final int EXAMPLES = 5;
  private static final int WARNINGS = 10;

  private final ObjectMapper json =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private final ExampleBase base;
  private final Translator translator;
  private final DraftOptions options;
  private final Progress progress;

  CommandGenerator(
      ExampleBase base, Translator translator, DraftOptions options, Progress progress) {
    this.translator = translator;
    this.base = base;
    this.options = options;
    this.progress = progress;
  }

  @Override
  public void generate(List<Draft> drafts, Consumer<Draft> done) {
    drafts.stream().filter(draft -> !isDoubted(draft)).forEach(done);
    List<Draft> asked = drafts.stream().filter(this::isDoubted).toList();
    if (asked.isEmpty()) {
      return;
    }
    List<String> questions =
        IntStream.range(0, asked.size()).mapToObj(i -> question(i + 1, asked.get(i))).toList();
    progress.stage("Asking the outside translator", questions.size());
    Map<Integer, JsonNode> answers =
        answers(
            Conversation.hold(options.ask(), questions, options.patience(), progress),
            asked.size());
    List<String> refusals = new ArrayList<>();
    for (int index = 0; index < asked.size(); index++) {
      JsonNode answer = answers.get(index);
      Draft own = asked.get(index);
      if (answer == null || answer.path("translation").isNull()) {
        done.accept(own);
        continue;
      }
      JsonNode text = answer.path("translation");
      Draft answered = Draft.of(own.request(), text.asText(), DraftOrigin.OUTSIDE, base.target());
      Optional<String> error =
          text.isTextual()
              ? AnswerCheck.invalidity(answered)
              : Optional.of("it is not a JSON object with a \"translation\"");
      done.accept(
          error.isEmpty()
              ? answered.grounded(translator.audit(own.message(), answered.text()))
              : own);
      error.ifPresent(
          reason ->
              refusals.add(
                  "warning: --ask: the answer for %s is invalid, for %s; the own draft is kept"
                      .formatted(Excerpt.of(own.message().text()), reason)));
    }
    refusals.stream().limit(WARNINGS).forEach(progress::note);
    if (refusals.size() > WARNINGS) {
      progress.note("warning: --ask: " + (refusals.size() - WARNINGS) + " more were invalid");
    }
  }

  private boolean isDoubted(Draft draft) {
    return !draft.message().text().isBlank()
        && draft.origin() != DraftOrigin.COPY
        && Objects.requireNonNullElse(draft.confidence(), 0.0) < options.minConfidence();
  }

  /**
   * The answers by the index of their question. One without an id is placed by its line, which is
   * safe only if the command ended well and skipped no line.
   */
  private Map<Integer, JsonNode> answers(Conversation conversation, int asked) {
    List<String> lines = conversation.answers();
    boolean whole = conversation.failure().isEmpty() && lines.size() == asked;
    Map<Integer, JsonNode> answers = new HashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      JsonNode answer = parse(lines.get(line));
      int id = answer.has("id") ? answer.path("id").asInt() : whole ? line + 1 : 0;
      if (id >= 1 && id <= asked) {
        answers.putIfAbsent(id - 1, answer);
      }
    }
    if (!whole || answers.size() < asked) {
      progress.note(
          "warning: --ask: the command %s; own drafts are kept for %s of %s messages"
              .formatted(
                  conversation.failure().isEmpty()
                      ? "did not answer each line once"
                      : conversation.failure(),
                  asked - answers.size(),
                  asked));
    }
    return answers;
  }

  private JsonNode parse(String line) {
    try {
      return json.readTree(line);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }

  private String question(int id, Draft draft) {
    Message message = draft.message();
    ObjectNode question =
        json.createObjectNode()
            .put("id", id)
            .put("from", base.source().tag())
            .put("to", base.target().tag())
            .put("message", message.text())
            .put("syntax", MessageSyntaxes.of(message).name())
            .put("context", message.context())
            .put("plural", message.plural());
    ArrayNode placeholders = question.putArray("placeholders");
    MessageSyntaxes.of(message)
        .read(message.text())
        .placeholders()
        .forEach(placeholder -> placeholders.add(placeholder.text()));
    question
        .put("draft", draft.text())
        .put("confidence", Objects.requireNonNullElse(draft.confidence(), 0.0));
    ArrayNode examples = question.putArray("examples");
    for (SimilarExample similar : base.similar(message.text(), EXAMPLES)) {
      examples
          .addObject()
          .put("source", similar.example().source())
          .put("target", similar.example().target())
          .put("percent", similar.percent());
    }
    ArrayNode terms = question.putArray("terms");
    base.glossaryTerms(message.text())
        .forEach((source, target) -> terms.addObject().put("source", source).put("target", target));
    ArrayNode doubts = question.putArray("doubts");
    for (Doubt doubt : draft.doubts()) {
      doubts
          .addObject()
          .put("kind", doubt.kind().label())
          .put("source", doubt.source())
          .put("target", doubt.target());
    }
    return question.toString();
  }
}
