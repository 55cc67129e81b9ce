package org.precedent.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.precedent.corpus.StoredExample;
import org.precedent.text.message.Message;

/** Chooses among the stored translations of one source text. */
final class ExactMatches {
  /** Without a category to ask for, the form for most numbers serves best. */
  private static final List<String> GENERAL_PLURALS = List.of("many", "other", "");

  /** Within one import nothing is newer, so the pair given most often leads, and then the last. */
  private static final Comparator<Rival> IMPORT_ORDER =
      Comparator.comparingInt((Rival rival) -> rival.origin().importId())
          .thenComparingInt(rival -> rival.origin().times())
          .thenComparingInt(rival -> rival.example().id());

  private ExactMatches() {}

  /** One occurrence of a translation. */
  record Rival(StoredExample example, Origin origin) {
    /** What tells its message from others with the same source text. */
    List<String> key() {
      return List.of(origin.context(), origin.plural());
    }
  }

  /**
   * The examples that may stand for a message, the best first. The team's come before the
   * background's; then the plural category decides, and then the context. Of those that fit equally
   * well the newest correction leads, then the translation that is given most often, and then the
   * newest.
   */
  static List<StoredExample> ranked(Message message, List<Rival> rivals) {
    List<Rival> fitting = oldestFirst(rivals);
    fitting.removeIf(rival -> isOtherForm(message, rival.origin()));
    Map<Rival, Integer> votes = votes(message, fitting);
    // The sort is stable, so age decides where all else is equal.
    fitting.sort(
        Comparator.comparing((Rival rival) -> !rival.example().isBackground())
            .thenComparingInt(rival -> pluralFit(message, rival.origin()))
            .thenComparingInt(rival -> contextFit(message, rival.origin()))
            .thenComparingLong(rival -> rival.origin().correctedAt())
            .thenComparingInt(
                rival ->
                    rival.example().isBackground()
                        ? rival.example().count()
                        : votes.getOrDefault(rival, 0)));
    Collections.reverse(fitting);
    Set<Integer> seen = new HashSet<>();
    return fitting.stream().map(Rival::example).filter(e -> seen.add(e.id())).toList();
  }

  /**
   * For each occurrence in the team's memory, how often its translation is given among those that
   * fit the message as well. A message that was imported again has been revised, so only its newest
   * import has a vote.
   */
  private static Map<Rival, Integer> votes(Message message, List<Rival> oldestFirst) {
    List<Rival> voters = new ArrayList<>(oldestFirst);
    voters.removeIf(rival -> rival.example().isBackground());
    Map<List<String>, Integer> newestImport = new HashMap<>();
    voters.forEach(rival -> newestImport.put(rival.key(), rival.origin().importId()));
    voters.removeIf(
        rival -> !Objects.equals(newestImport.get(rival.key()), rival.origin().importId()));
    Map<List<Integer>, List<Rival>> parties =
        voters.stream()
            .collect(
                Collectors.groupingBy(
                    rival ->
                        List.of(
                            rival.example().id(),
                            pluralFit(message, rival.origin()),
                            contextFit(message, rival.origin()))));
    Map<Rival, Integer> votes = new HashMap<>();
    for (List<Rival> party : parties.values()) {
      int times = Origin.times(party.stream().map(Rival::origin).toList());
      party.forEach(rival -> votes.put(rival, times));
    }
    return votes;
  }

  /** In order of import, except that those with dates change places to follow their dates. */
  private static List<Rival> oldestFirst(List<Rival> rivals) {
    List<Rival> ordered = new ArrayList<>(rivals);
    ordered.sort(IMPORT_ORDER);
    Iterator<Rival> byDate =
        ordered.stream()
            .filter(ExactMatches::isDated)
            .sorted(Comparator.comparingLong(rival -> rival.origin().revisedAt()))
            .toList()
            .iterator();
    ordered.replaceAll(rival -> isDated(rival) ? byDate.next() : rival);
    return ordered;
  }

  private static boolean isDated(Rival rival) {
    return rival.origin().revisedAt() != 0;
  }

  private static boolean isOtherForm(Message message, Origin origin) {
    return !message.plural().isEmpty()
        && !origin.plural().isEmpty()
        && !message.plural().equals(origin.plural());
  }

  private static int pluralFit(Message message, Origin origin) {
    return origin.plural().equals(message.plural())
        ? GENERAL_PLURALS.size()
        : GENERAL_PLURALS.indexOf(origin.plural());
  }

  private static int contextFit(Message message, Origin origin) {
    return origin.context().equals(message.context()) ? 2 : origin.context().isEmpty() ? 1 : 0;
  }

  /** For how many messages an import made {@code id} the translation in place of another. */
  static long superseded(String source, int id, int importId, List<Rival> rivals) {
    List<Rival> team = rivals.stream().filter(rival -> !rival.example().isBackground()).toList();
    return team.stream()
        .filter(rival -> rival.example().id() == id && rival.origin().importId() == importId)
        .filter(
            rival -> {
              Message message = rival.origin().message(source);
              List<Rival> same =
                  team.stream().filter(r -> r.origin().isSameMessage(rival.origin())).toList();
              List<Rival> others =
                  same.stream().filter(r -> r.origin().importId() != importId).toList();
              return !others.isEmpty()
                  && ranked(message, others).get(0).id() != id
                  && ranked(message, same).get(0).id() == id;
            })
        .count();
  }
}
