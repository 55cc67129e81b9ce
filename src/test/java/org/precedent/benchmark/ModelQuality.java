package org.precedent.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.precedent.chat.ChatMock;
import org.precedent.draft.Draft;
import org.precedent.metrics.Chrf;

/**
 * Scores a language model that cannot be reached from here, on a sample of each set. Arguments:
 * DATA WORK SELECTION. The first run writes the requests, with and without their examples, to
 * {@code WORK/with.jsonl} and {@code without.jsonl}. Once {@code with.tsv} and {@code without.tsv}
 * hold each request's id and answer, a second run plays those back.
 */
public final class ModelQuality {
  private static final int SAMPLE = 25;
  private static final List<String> KINDS = List.of("with", "without");
  private static final ObjectMapper JSON = new ObjectMapper();

  private ModelQuality() {}

  public static void main(String[] arguments) throws IOException {
    Path work = Path.of(arguments[1]);
    List<HeldOutSet> sets = HeldOutSets.of(arguments).stream().map(ModelQuality::sample).toList();
    if (Files.exists(work.resolve("with.tsv"))) {
      score(sets, work);
    } else {
      writeRequests(sets, work);
    }
  }

  private static HeldOutSet sample(HeldOutSet set) {
    List<Integer> lines =
        new ArrayList<>(IntStream.range(0, set.sources().size()).boxed().toList());
    Collections.shuffle(lines, new Random(set.name().hashCode()));
    List<Integer> chosen = lines.subList(0, SAMPLE);
    return new HeldOutSet(
        set.name(),
        set.store(),
        chosen.stream().map(set.sources()::get).toList(),
        chosen.stream().map(set.references()::get).toList());
  }

  private static String id(HeldOutSet set, String source) {
    return set.name().replaceFirst("\\..*", "") + "-" + set.sources().indexOf(source);
  }

  private static void writeRequests(List<HeldOutSet> sets, Path work) throws IOException {
    List<String> with = new ArrayList<>();
    List<String> without = new ArrayList<>();
    for (HeldOutSet set : sets) {
      try (Playback playback = new Playback(set)) {
        playback.draft(set.sources(), Map.of());
        playback.server.requests.removeAll(playback.complaints());
        for (ChatMock.Request request : playback.server.requests) {
          ArrayNode turns = request.body().withArrayProperty("messages");
          with.add(line(id(set, request.last()), turns));
          int firstExample = request.turns().contains("Noted.") ? 3 : 1;
          while (turns.size() > firstExample + 1) {
            turns.remove(firstExample);
          }
          without.add(line(id(set, request.last()), turns));
        }
      }
    }
    Files.write(work.resolve("with.jsonl"), with);
    Files.write(work.resolve("without.jsonl"), without);
    Report.line("requests", "%d", with.size());
  }

  private static String line(String id, JsonNode turns) {
    return JSON.createObjectNode().put("id", id).set("messages", turns).toString();
  }

  /** It also writes each source with its drafts to {@code drafts.tsv}, to be labelled. */
  private static void score(List<HeldOutSet> sets, Path work) throws IOException {
    Map<String, Double> means = new HashMap<>();
    List<String> rows = new ArrayList<>();
    for (HeldOutSet set : sets) {
      for (String kind : List.of("own", "with", "without")) {
        try (Playback playback = new Playback(set)) {
          List<Draft> drafts =
              playback.draft(
                  set.sources(),
                  KINDS.contains(kind) ? answers(set, work.resolve(kind + ".tsv")) : Map.of());
          double chrf =
              new Chrf(set.referenceLists()).corpusScore(drafts.stream().map(Draft::text).toList());
          means.merge(kind, chrf / sets.size(), Double::sum);
          Report.line(
              set.name() + " " + kind,
              "chrF %.1f, %d by the model",
              chrf,
              drafts.stream().filter(it -> it.origin().isOutside()).count());
          for (Draft draft : drafts) {
            String source = draft.message().text();
            rows.add(
                String.join(
                    "\t", id(set, source), kind, draft.origin().label(), source, draft.text()));
          }
        }
      }
    }
    Files.write(work.resolve("drafts.tsv"), rows);
    means.forEach((kind, chrf) -> Report.line("mean " + kind, "chrF %.1f", chrf));
  }

  private static Map<String, String> answers(HeldOutSet set, Path file) throws IOException {
    Map<String, String> byId = new HashMap<>();
    Files.readAllLines(file).stream()
        .map(row -> row.split("\t", 2))
        .forEach(row -> byId.put(row[0], row[1]));
    Map<String, String> answers = new HashMap<>();
    set.sources().forEach(source -> answers.put(source, byId.getOrDefault(id(set, source), "")));
    return answers;
  }
}
