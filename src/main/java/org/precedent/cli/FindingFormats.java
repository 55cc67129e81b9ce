package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.precedent.io.EnclosingFolders;
import org.precedent.project.lint.Finding;

/** Lays out the findings of {@code lint}. */
final class FindingFormats {
  /** More unreviewed entries than this in a file get one warning, lest they bury the others. */
  private static final int UNREVIEWED_LISTED = 10;

  private FindingFormats() {}

  /** The findings as every format shows them. */
  static List<Finding> condensed(List<Finding> findings) {
    Map<String, List<Finding>> unreviewed =
        findings.stream()
            .filter(finding -> finding.check() == Finding.Check.UNREVIEWED)
            .collect(groupingBy(Finding::file));
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : findings) {
      List<Finding> all = unreviewed.getOrDefault(finding.file(), List.of());
      if (finding.check() != Finding.Check.UNREVIEWED || all.size() <= UNREVIEWED_LISTED) {
        shown.add(finding);
      } else if (finding.equals(all.get(0))) {
        String more = ", and %s more in this file await review".formatted(all.size() - 1);
        shown.add(finding.withMessage(finding.message() + more));
      }
    }
    return shown;
  }

  static ObjectNode json(List<Finding> findings) {
    ObjectNode all = Subcommand.jsonObject();
    ArrayNode list = all.putArray("findings");
    for (Finding finding : findings) {
      list.addObject()
          .put("file", finding.file())
          .put("line", finding.line())
          .put("severity", finding.severity())
          .put("check", finding.check().label())
          .put("key", finding.key())
          .put("message", finding.message())
          .put("language", finding.language())
          .put("id", finding.id());
    }
    return all;
  }

  /** A workflow command of GitHub Actions, which shows the finding on a pull request. */
  static String github(Finding finding) {
    return "::%s file=%s,line=%s,title=Precedent %s::%s"
        .formatted(
            finding.severity(),
            escaped(inRepository(finding)).replace(":", "%3A").replace(",", "%2C"),
            finding.line(),
            finding.check().label(),
            escaped(Display.oneLine(finding.message())));
  }

  private static String escaped(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  /** A log of SARIF 2.1.0, with a rule for each check. */
  static ObjectNode sarif(List<Finding> findings) {
    ObjectNode log =
        Subcommand.jsonObject()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool").putObject("driver").put("name", "Precedent").putArray("rules");
    for (Finding.Check check : Finding.Check.values()) {
      ObjectNode rule = rules.addObject().put("id", check.label());
      rule.putObject("shortDescription").put("text", check.purpose());
      rule.putObject("fullDescription").put("text", check.purpose());
      rule.putObject("help").put("text", check.purpose());
    }
    ArrayNode results = run.putArray("results");
    findings.forEach(finding -> describe(finding, results.addObject()));
    return log;
  }

  private static void describe(Finding finding, ObjectNode result) {
    result
        .put("ruleId", finding.check().label())
        .put("ruleIndex", finding.check().ordinal())
        .put("level", finding.severity());
    // SARIF takes "{0}" for an argument of the message, and "[text](1)" for a link.
    String text =
        finding
            .message()
            .replaceAll("[{}]", "$0$0")
            .replaceAll("\\[([^]]*+)](?=\\()", "\\\\[$1\\\\]");
    result.putObject("message").put("text", text);
    ObjectNode place = result.putArray("locations").addObject().putObject("physicalLocation");
    place.putObject("artifactLocation").put("uri", uri(inRepository(finding)));
    place.putObject("region").put("startLine", Math.max(1, finding.line()));
    if (!finding.id().isEmpty()) {
      result.putObject("partialFingerprints").put("precedent/v1", finding.id());
    }
  }

  private static String uri(String file) {
    Path path = Path.of(file);
    return path.isAbsolute()
        ? path.toUri().toASCIIString()
        : URLEncoder.encode(file, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** A pull request names its files from the top of the repository, wherever lint was run. */
  private static String inRepository(Finding finding) {
    Path file = Path.of(finding.file()).toAbsolutePath().normalize();
    return EnclosingFolders.holding(EnclosingFolders.GIT, file.resolveSibling(""))
        .map(top -> top.relativize(file).toString())
        .orElse(finding.file())
        .replace(File.separatorChar, '/');
  }
}
