package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.precedent.Doubt;
import org.precedent.chat.ChatMock;
import org.precedent.draft.Draft;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.text.message.Message;

/**
 * Plays the translators' own texts back as a language model's answers, to see how often a good
 * answer is rejected or doubted, and how often a swapped term is noticed. Arguments: SYNONYMS DATA
 * WORK SELECTION.
 */
public final class AnswerChecks {
  private final Map<String, IntSummaryStatistics> shares = new LinkedHashMap<>();

  /** A translator's text in which a synonym has taken the place of the usual term. */
  private record Swap(String source, String term, String answer) {}

  private AnswerChecks() {}

  public static void main(String[] arguments) throws IOException {
    AnswerChecks checks = new AnswerChecks();
    List<String> synonyms = Files.readAllLines(Path.of(arguments[0]));
    for (HeldOutSet set : HeldOutSets.of(arguments[1], arguments[2], arguments[3])) {
      try (Playback playback = new Playback(set)) {
        checks.playTranslators(set, playback);
        swaps(set, synonyms).forEach(swap -> checks.playSwap(swap, playback));
      }
    }
    checks.shares.forEach(
        (name, share) ->
            Report.line(
                name,
                "%.1f%% (%d of %d)",
                100 * share.getAverage(),
                share.getSum(),
                share.getCount()));
  }

  private void playTranslators(HeldOutSet set, Playback playback) {
    Map<String, String> answers = new HashMap<>();
    for (int line = 0; line < set.sources().size(); line++) {
      answers.put(set.sources().get(line), set.references().get(line));
    }
    for (Draft draft : playback.draft(set.sources(), answers)) {
      boolean accepted = draft.origin() == DraftOrigin.MODEL;
      if (!draft.isApproved()) {
        count("rejected", !accepted);
      }
      if (accepted) {
        count(
            "with a doubt on a term",
            draft.doubts().stream().anyMatch(it -> it.kind() == Doubt.Kind.TERM));
        count("with any doubt", !draft.doubts().isEmpty());
        count("with a cited example", draft.pieces().stream().anyMatch(it -> it.example() > 0));
      }
    }
    for (ChatMock.Request complaint : playback.complaints()) {
      String source = Playback.source(complaint);
      System.err.printf(
          "%s\t%s\t%s%n",
          complaint.last().replaceFirst("(?s)\\. Reply.*", ""), source, answers.get(source));
    }
  }

  private void playSwap(Swap swap, Playback playback) {
    Draft draft =
        playback.drafter.ground(
            playback.drafter.request(Message.of(swap.source)), swap.answer, DraftOrigin.MODEL);
    count(
        "swapped terms with a doubt",
        draft.doubts().stream()
            .anyMatch(
                it -> it.kind() == Doubt.Kind.TERM && it.source().equalsIgnoreCase(swap.term)));
  }

  private static List<Swap> swaps(HeldOutSet set, List<String> synonyms) {
    List<Swap> swaps = new ArrayList<>();
    for (String row : synonyms) {
      String[] fields = row.split("\t");
      for (int line = 0; set.name().startsWith(fields[0]) && line < set.sources().size(); line++) {
        String source = set.sources().get(line);
        String reference = set.references().get(line);
        String answer = reference.replaceAll("(?iu)" + Pattern.quote(fields[2]), fields[3]);
        if (source.matches("(?i).*\\b" + fields[1] + "\\b.*") && !answer.equals(reference)) {
          swaps.add(new Swap(source, fields[1], answer));
        }
      }
    }
    return swaps;
  }

  private void count(String name, boolean holds) {
    shares.computeIfAbsent(name, unused -> new IntSummaryStatistics()).accept(holds ? 1 : 0);
  }
}
