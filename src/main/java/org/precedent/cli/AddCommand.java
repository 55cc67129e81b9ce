package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.precedent.ExampleBase;
import org.precedent.io.Progress;
import org.precedent.text.message.Fault;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.text.message.PluralCategories;
import org.precedent.text.message.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "add", description = "Add a correction, which the next translation uses.")
final class AddCommand extends StoreCommand {
  @Parameters(index = "0", paramLabel = "SOURCE", description = "The text.")
  private String source;

  @Parameters(index = "1", paramLabel = "TARGET", description = "Its translation.")
  private String target;

  @Option(
      names = "--syntax",
      paramLabel = "NAME",
      description = "The dialect of its placeholders, such as c, icu or java (default: guessed).")
  private String syntax = "";

  @Option(
      names = "--context",
      paramLabel = "TEXT",
      description = "What tells it from other messages with the same text, as PO's msgctxt does.")
  private String context = "";

  @Option(
      names = "--plural",
      paramLabel = "FORM",
      description = "The plural form that it is: zero, one, two, few, many or other.")
  private String plural = "";

  @Override
  void run(Progress progress) {
    require(
        plural.isEmpty() || PluralCategories.ALL.contains(plural),
        "--plural takes one of " + String.join(", ", PluralCategories.ALL));
    String dialect = syntax.isEmpty() ? "" : MessageSyntaxes.require(syntax).name();
    Message message = new Message(source, dialect, context, plural);
    ExampleBase base = open(progress);
    int id = base.add(message, target);
    List<Fault> faults = Validation.faults(message, target, base.target());
    faults.forEach(fault -> progress.note("warning: " + fault.message()));
    if (faults.stream().anyMatch(Fault::isError)) {
      progress.note(
          "it is stored, but would break the program, so it will not be given as this text's"
              + " translation; `remove --id %d` takes it back".formatted(id));
    }
    ObjectNode answer = jsonObject().put("id", id);
    faults.stream().map(Fault::message).forEach(answer.putArray("warnings")::add);
    println(json ? answer : "Added example " + id + ".");
  }
}
