package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.precedent.chat.ChatClient;
import org.precedent.draft.ChatModel;
import org.precedent.draft.ChatModel.Outcome;
import org.precedent.draft.DraftOptions;
import org.precedent.io.Progress;

/** What came of asking a language model, for people and for programs. */
final class ModelSummary {
  private ModelSummary() {}

  /** Does some work, and then tells what it has cost, even if it was cut short. */
  static void after(DraftOptions options, Progress progress, Runnable work) {
    try {
      work.run();
    } finally {
      options
          .model()
          .filter(model -> Stream.of(Outcome.values()).anyMatch(it -> model.count(it) > 0))
          .ifPresent(model -> progress.note(text(model)));
    }
  }

  private static String text(ChatModel model) {
    ChatClient.Spent spent = model.client().spent();
    String outcomes =
        Stream.of(Outcome.values())
            .map(
                outcome ->
                    String.format(Locale.ROOT, "%,d %s", model.count(outcome), label(outcome)))
            .collect(Collectors.joining(", "));
    String faults =
        model.rejections().entrySet().stream()
            .map(fault -> fault.getValue() + " " + fault.getKey().label())
            .collect(Collectors.joining(", "));
    return String.format(
        Locale.ROOT,
        "Language model: %s%s; %s, %,d tokens in and %,d out.",
        outcomes,
        faults.isEmpty() ? "" : " (faults: " + faults + ")",
        Display.count(spent.requests(), "request"),
        spent.promptTokens(),
        spent.completionTokens());
  }

  static ObjectNode json(ChatModel model) {
    ObjectNode fields = (ObjectNode) Subcommand.toJson(model.client().spent());
    Stream.of(Outcome.values())
        .forEach(outcome -> fields.put(label(outcome), model.count(outcome)));
    ObjectNode faults = fields.putObject("faults");
    model.rejections().forEach((kind, count) -> faults.put(kind.label(), count));
    return fields;
  }

  private static String label(Outcome outcome) {
    return outcome.name().toLowerCase(Locale.ROOT);
  }
}
