package org.precedent.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.precedent.Translation;
import org.precedent.draft.Draft;
import org.precedent.draft.DraftJson;
import org.precedent.draft.DraftRequest;
import org.precedent.draft.Drafter;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.io.Progress;
import org.precedent.text.Lists;
import org.precedent.text.message.Message;

/**
 * Translates lines of text, and gives one result for each, in order.
 *
 * @param nbest how many translations of a line to give, or 0 for the best alone
 */
record LineTranslation(
    Drafter drafter, TranslationPrinter printer, int nbest, Failures failures, Progress progress) {
  /** Answers each line as it arrives. */
  void stream(
      Consumer<Consumer<String>> lines,
      int threads,
      Consumer<String> sink,
      Runnable stopIfCancelled) {
    OrderedPipeline.run(
        lines,
        threads,
        drafter.asksOutside() ? this::startOutside : this::start,
        sink,
        stopIfCancelled);
  }

  private List<Supplier<String>> start(List<String> lines) {
    List<Supplier<List<Translation>>> started =
        drafter.translator().start(Lists.map(lines, line -> request(line).message()), nbest);
    List<Supplier<String>> printed = new ArrayList<>();
    for (String line : lines) {
      Supplier<List<Translation>> translations = started.get(printed.size());
      printed.add(
          () ->
              failures
                  .attempt(line, () -> printer.print(translations.get()))
                  .orElseGet(() -> printer.printFailure(line)));
    }
    return printed;
  }

  private List<Supplier<String>> startOutside(List<String> lines) {
    return Lists.map(lines, line -> () -> print(drafter.draft(List.of(request(line))).get(0)));
  }

  /** Reads all the lines first, so that the command of {@code --ask} is started once for them. */
  void askCommand(Consumer<Consumer<String>> lines, Consumer<String> sink) {
    List<DraftRequest> requests = new ArrayList<>();
    lines.accept(line -> requests.add(request(line)));
    drafter.draft(requests).forEach(draft -> sink.accept(print(draft)));
  }

  private String print(Draft draft) {
    String source = draft.message().text();
    if (!draft.origin().isOutside()) {
      return start(List.of(source)).get(0).get();
    }
    if (printer.json()) {
      return DraftJson.of(draft).toString();
    }
    if (draft.origin() == DraftOrigin.OUTSIDE) {
      progress.note("from outside: " + source);
    }
    return draft.text().replaceAll("\\R", " ");
  }

  private DraftRequest request(String line) {
    return drafter.request(Message.of(line));
  }
}
