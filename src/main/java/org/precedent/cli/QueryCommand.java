package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.ExamplePair;
import org.precedent.SimilarExample;
import org.precedent.StoredTsc;
import org.precedent.TreeRule;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.snapshot.Grammar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query", description = "Look up examples, TSCs or rules.")
final class QueryCommand extends StoreCommand {
  @Parameters(paramLabel = "TEXT", description = "Words in either language.")
  private List<String> words = List.of();

  @Option(names = "--similar", description = "Find the closest sources to TEXT, with a percentage.")
  private boolean similar;

  @Option(names = "--rules", description = "Show the rules with the words of TEXT, or citing --id.")
  private boolean rules;

  @Option(names = "--tscs", description = "Show the TSCs with the words of TEXT, --head or --pos.")
  private boolean tscs;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "Whose rules: stsg (default) or scfg.")
  private @Nullable String engine;

  @Option(names = "--head", paramLabel = "WORD", description = "The head word of a source phrase.")
  private @Nullable String head;

  @Option(names = "--pos", paramLabel = "TAG", description = "Its part of speech, such as VBD.")
  private @Nullable String tag;

  @Option(
      names = "--id",
      paramLabel = "N",
      description = "Show one example with its tree, alignment and origin.")
  private @Nullable Integer id;

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "The most examples, trees or rules to show (default: ${DEFAULT-VALUE}).")
  private int limit = 10;

  @Override
  void run(Progress progress) {
    String text = words.isEmpty() ? null : String.join(" ", words);
    boolean bySyntax = head != null || tag != null;
    require(rules || engine == null, "--engine goes with --rules");
    if (tscs) {
      require(!similar && !rules && id == null, "--tscs takes only a text, --head and --pos");
      List<StoredTsc> found = open(progress).tscs(text, head, tag, limit);
      list(json ? found : families(found), progress);
    } else if (rules) {
      String grammar = Objects.requireNonNullElse(engine, Grammar.STSG.engine());
      require(Grammar.ofEngine(grammar).isPresent(), "only stsg and scfg have rules");
      require(!similar && !bySyntax, "--rules takes only a text, --id and --engine");
      List<TreeRule> found = open(progress).rules(grammar, text, id, limit);
      list(found.stream().map(rule -> json ? toJson(rule) : entry(rule)).toList(), progress);
    } else if (id != null) {
      require(text == null && !similar && !bySyntax, "--id takes no other condition");
      int wanted = id;
      ExamplePair example = open(progress).example(wanted).orElseThrow(() -> noSuchExample(wanted));
      println(json ? toJson(example) : details(example));
    } else if (!similar) {
      List<ExamplePair> found = open(progress).search(text, head, tag, limit);
      list(found.stream().map(e -> json ? toJson(e) : entry(e, "")).toList(), progress);
    } else if (text != null && !bySyntax) {
      list(open(progress).similar(text, limit).stream().map(this::describe).toList(), progress);
    } else {
      throw wrongUsage("--similar takes a text, and neither --head nor --pos");
    }
  }

  static PrecedentException noSuchExample(int id) {
    return new PrecedentException(
        "there is no example " + id + "; `precedent query` finds their ids");
  }

  private void list(List<?> entries, Progress progress) {
    if (json) {
      println(toJson(entries));
    } else if (entries.isEmpty()) {
      progress.note("no " + (tscs ? "TSC" : rules ? "rule" : "example") + " matches");
    } else {
      entries.forEach(this::println);
    }
  }

  private Object describe(SimilarExample match) {
    return json
        ? ((ObjectNode) toJson(match.example())).put("percent", match.percent())
        : entry(match.example(), String.format(Locale.ROOT, "%3d%%  ", match.percent()));
  }

  private static String entry(ExamplePair example, String prefix) {
    String label = prefix + "#%-6s ".formatted(example.id());
    return label
        + Display.oneLine(example.source())
        + "\n"
        + " ".repeat(label.length())
        + Display.oneLine(example.target());
  }

  private static String entry(TreeRule rule) {
    return Display.oneLine(
        String.format(
            Locale.ROOT,
            "%9.2f  #%-6s %s  ↔  %s",
            rule.count(),
            rule.example(),
            rule.source(),
            rule.target()));
  }

  /** Lines that give each tree once, with its homologous targets below it. */
  private static List<String> families(List<StoredTsc> tscs) {
    List<String> lines = new ArrayList<>();
    String previous = "";
    for (StoredTsc tsc : tscs) {
      String heading =
          "%7s  %s  head %s/%s".formatted(tsc.treeCount(), tsc.tree(), tsc.head(), tsc.pos());
      if (!heading.equals(previous)) {
        lines.add(Display.oneLine(heading));
      }
      previous = heading;
      lines.add(
          Display.oneLine("%13s  #%-6s %s".formatted(tsc.count(), tsc.example(), tsc.target())));
    }
    return lines;
  }

  private static String details(ExamplePair example) {
    String origin =
        "%s (import %s, given %s)"
            .formatted(
                example.origin(), example.importId(), Display.count(example.count(), "time"));
    return Display.table(
        List.of(
            List.of("example", "#" + example.id()),
            List.of("source", example.source()),
            List.of("target", example.target()),
            List.of("tree", example.tree()),
            List.of("source tokens", numbered(example.sourceTokens())),
            List.of("target tokens", numbered(example.targetTokens())),
            List.of("alignment", example.alignment()),
            List.of("origin", origin)));
  }

  private static String numbered(List<String> tokens) {
    return IntStream.range(0, tokens.size())
        .mapToObj(i -> i + ":" + tokens.get(i))
        .collect(Collectors.joining(" "));
  }
}
