package org.precedent.text.habits;

import it.unimi.dsi.fastutil.objects.Object2IntArrayMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Counts how examples answer questions of style. */
public final class Poll {
  private static final double FIRM_SHARE = 0.8;

  private final Map<Topic, Map<String, Object2IntMap<String>>> votes = new EnumMap<>(Topic.class);

  public void vote(Topic topic, String subject, String answer) {
    vote(topic, subject, answer, 1);
  }

  public void vote(Topic topic, String subject, String answer, int times) {
    subjects(topic)
        .computeIfAbsent(subject, key -> new Object2IntArrayMap<>(2))
        .mergeInt(answer, times, Integer::sum);
  }

  public void vote(Topic topic, String subject, boolean yes) {
    vote(topic, subject, yes ? Habit.YES : Habit.NO);
  }

  public boolean hasVotes(Topic topic, String subject) {
    return subjects(topic).containsKey(subject);
  }

  /** Reports each subject of a topic on which the votes are clear enough. */
  void forEachHabit(Topic topic, BiConsumer<String, Habit> action) {
    subjects(topic)
        .forEach(
            (subject, counts) -> {
              Habit habit = winner(topic, counts);
              if (habit != null) {
                action.accept(subject, habit);
              }
            });
  }

  private Map<String, Object2IntMap<String>> subjects(Topic topic) {
    return votes.computeIfAbsent(topic, key -> new HashMap<>());
  }

  /** A tie goes to the answer that sorts last, as lower case does. */
  private static @Nullable Habit winner(Topic topic, Object2IntMap<String> counts) {
    String best = "";
    int most = 0;
    int next = 0;
    int total = 0;
    for (Object2IntMap.Entry<String> entry : counts.object2IntEntrySet()) {
      int count = entry.getIntValue();
      total += count;
      next = Math.max(next, Math.min(most, count));
      if (count > most || (count == most && entry.getKey().compareTo(best) > 0)) {
        best = entry.getKey();
        most = count;
      }
    }
    return most - next < topic.minLead
        ? null
        : new Habit(best, most >= topic.firmVotes && most >= FIRM_SHARE * total);
  }
}
