package org.precedent.text.habits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.io.StringTable;

/**
 * The answers of a memory to all questions of style, in layers: the team's own, and under it a
 * background's, which is asked only where the team's is silent. Immutable.
 */
public final class Habits {
  private static final char FIRM = '!';
  private static final char USUAL = '~';

  /** A table from questions to answers, each answer led by {@link #FIRM} or {@link #USUAL}. */
  private sealed interface Layer {
    @Nullable String answer(String question);

    Stream<String> questions();
  }

  private record Counted(Map<String, String> answers) implements Layer {
    @Override
    public @Nullable String answer(String question) {
      return answers.get(question);
    }

    @Override
    public Stream<String> questions() {
      return answers.keySet().stream();
    }
  }

  /** Read in place, so that a large background costs nothing at start-up. */
  private record Mapped(StringTable keys, StringTable answers) implements Layer {
    @Override
    public @Nullable String answer(String question) {
      int index = keys.indexOf(question);
      return index < 0 ? null : answers.get(index);
    }

    @Override
    public Stream<String> questions() {
      return IntStream.range(0, keys.size()).mapToObj(keys::get);
    }
  }

  /** The habits of no examples. */
  public static final Habits NONE = new Habits(List.of());

  private final List<Layer> layers;

  private Habits(List<Layer> layers) {
    this.layers = layers;
  }

  /** What a poll has found so far, over the habits of a background if there is one. */
  public static Habits of(Poll poll, @Nullable Habits background) {
    Map<String, String> answers = new HashMap<>();
    for (Topic topic : Topic.values()) {
      poll.forEachHabit(
          topic,
          (subject, habit) ->
              answers.put(
                  question(topic, subject), (habit.firm() ? FIRM : USUAL) + habit.answer()));
    }
    return over(new Counted(answers), background);
  }

  /** Reads what {@link #write} wrote, over the habits of the same background. */
  public static Habits read(ModelReader reader, @Nullable Habits background) {
    return over(new Mapped(reader.strings(), reader.strings()), background);
  }

  private static Habits over(Layer own, @Nullable Habits background) {
    List<Layer> layers = new ArrayList<>(List.of(own));
    if (background != null) {
      layers.addAll(background.layers);
    }
    return new Habits(layers);
  }

  /** Writes the top layer. A background's stays in its own file, which stores may share. */
  public void write(ModelWriter writer) {
    Layer own = layers.get(0);
    Map<String, String> sorted = new TreeMap<>();
    own.questions().forEach(question -> sorted.put(question, own.answer(question)));
    writer.strings(new ArrayList<>(sorted.keySet())).strings(new ArrayList<>(sorted.values()));
  }

  /**
   * The habit for the first subject that has one, or null. Give the most specific subject first.
   * The team's most general habit still comes before the background's most specific.
   */
  public @Nullable Habit find(Topic topic, String... subjects) {
    for (Layer layer : layers) {
      for (String subject : subjects) {
        String answer = layer.answer(question(topic, subject));
        if (answer != null) {
          return new Habit(answer.substring(1), answer.charAt(0) == FIRM);
        }
      }
    }
    return null;
  }

  /** The team's habits, without those of a background. */
  public Habits own() {
    return new Habits(layers.subList(0, 1));
  }

  /** The usual answer, or {@code otherwise} where the examples are silent. */
  public String usual(Topic topic, String subject, String otherwise) {
    Habit habit = find(topic, subject);
    return habit == null ? otherwise : habit.answer();
  }

  /** The usual answer to a question of yes or no. */
  public boolean holds(Topic topic, String subject, boolean otherwise) {
    Habit habit = find(topic, subject);
    return habit == null ? otherwise : habit.isYes();
  }

  private static String question(Topic topic, String subject) {
    return topic.name() + ' ' + subject;
  }
}
