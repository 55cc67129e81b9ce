package org.precedent.text.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.precedent.text.Lists;

/**
 * What a syntax finds in a text.
 *
 * @param placeholders in the order of their starts. An argument may lie within a tag
 * @param selections in the order of their starts, so that each precedes those within it
 * @param escapes the offsets, in order, of characters that are not shown, such as the first of
 *     Java's two apostrophes
 * @param error why the program would refuse the text, or empty
 */
public record MessageParts(
    String text,
    List<Placeholder> placeholders,
    List<Selection> selections,
    List<Integer> escapes,
    String error) {

  public MessageParts {
    placeholders = sorted(placeholders, Placeholder::start);
    selections = sorted(selections, Selection::start);
  }

  private static <T> List<T> sorted(List<T> parts, ToIntFunction<T> start) {
    if (parts.size() < 2) {
      return List.copyOf(parts);
    }
    List<T> sorted = new ArrayList<>(parts);
    sorted.sort(Comparator.comparingInt(start));
    return List.copyOf(sorted);
  }

  /** A text without selections and escapes. */
  static MessageParts of(String text, List<Placeholder> placeholders, String error) {
    return new MessageParts(text, placeholders, List.of(), List.of(), error);
  }

  /** The placeholders that show values. */
  public List<Placeholder> arguments() {
    return Lists.filter(placeholders, Placeholder::isArgument);
  }

  /** The placeholders that lie within no other. Each becomes one token. */
  public List<Placeholder> outermost() {
    List<Placeholder> outermost = new ArrayList<>();
    int end = 0;
    for (Placeholder placeholder : placeholders) {
      if (placeholder.start() >= end) {
        outermost.add(placeholder);
        end = placeholder.end();
      }
    }
    return outermost;
  }

  /** The placeholders that lie wholly between two offsets. */
  public List<Placeholder> within(int from, int to) {
    int low = 0;
    for (int high = placeholders.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (placeholders.get(middle).start() < from) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    List<Placeholder> inside = new ArrayList<>();
    for (; low < placeholders.size() && placeholders.get(low).start() < to; low++) {
      if (placeholders.get(low).end() <= to) {
        inside.add(placeholders.get(low));
      }
    }
    return inside;
  }

  public boolean isWellFormed() {
    return error.isEmpty();
  }

  /** What a person reads: the text with a space in place of each placeholder. */
  public String words() {
    StringBuilder words = new StringBuilder();
    int from = 0;
    for (Placeholder placeholder : outermost()) {
      words.append(shown(from, placeholder.start())).append(' ');
      from = placeholder.end();
    }
    return words.append(shown(from, text.length())).toString();
  }

  /** The text between two offsets, without the escape characters. */
  public String shown(int from, int to) {
    StringBuilder shown = new StringBuilder();
    int next = from;
    for (int escape : escapes) {
      if (escape >= from && escape < to) {
        shown.append(text, next, escape);
        next = escape + 1;
      }
    }
    return shown.append(text, next, to).toString();
  }

  /** Whether a stretch holds a placeholder whose place decides which value it shows. */
  public boolean isSequential(int from, int to) {
    return Lists.any(within(from, to), Placeholder::isSequential);
  }

  /** A stretch with each argument's position written out, or nothing if the syntax has no way. */
  public Optional<String> movable(int from, int to) {
    StringBuilder movable = new StringBuilder();
    int next = from;
    for (Placeholder placeholder : within(from, to)) {
      if (placeholder.movable().isEmpty()) {
        return Optional.empty();
      }
      if (placeholder.isSequential()) {
        movable.append(text, next, placeholder.start()).append(placeholder.movable());
        next = placeholder.end();
      }
    }
    return Optional.of(movable.append(text, next, to).toString());
  }

  /** The parts of the text once a stretch that holds none of them has been cut out. */
  public MessageParts without(int from, int to) {
    IntUnaryOperator shift = offset -> offset >= to ? offset - (to - from) : offset;
    return new MessageParts(
        text.substring(0, from) + text.substring(to),
        Lists.map(placeholders, found -> found.at(shift.applyAsInt(found.start()))),
        List.of(),
        Lists.map(escapes, shift::applyAsInt),
        error);
  }

  /** The parts of the text without its escape characters. */
  public MessageParts unescaped() {
    List<Placeholder> moved =
        placeholders.stream()
            // No placeholder starts at an escape, so the search gives the number of those before.
            .map(
                found ->
                    found.at(found.start() - ~Collections.binarySearch(escapes, found.start())))
            .toList();
    return of(shown(0, text.length()), moved, error);
  }

  MessageParts map(UnaryOperator<Placeholder> change) {
    return withPlaceholders(Lists.map(placeholders, change));
  }

  MessageParts withPlaceholders(List<Placeholder> others) {
    return new MessageParts(text, others, selections, escapes, error);
  }

  MessageParts withError(String other) {
    return new MessageParts(text, placeholders, selections, escapes, other);
  }

  /**
   * The parts of a translation, without the placeholders that are only a per cent sign before a
   * value. Turkish writes the source's "50%" as "%50", which looks like argument number 50.
   */
  public MessageParts withoutPercentagesOf(MessageParts source) {
    List<Placeholder> kept = new ArrayList<>();
    for (Placeholder found : placeholders) {
      String value = found.text().substring(1);
      if (!found.text().startsWith("%")
          || source.text().contains(found.text())
          || !Pattern.compile(Pattern.quote(value) + "[\\d.,]{0,20}+%")
              .matcher(source.text())
              .find()) {
        kept.add(found);
      } else {
        source.placeholders().stream()
            .filter(own -> own.text().equals(value))
            .findFirst()
            .ifPresent(own -> kept.add(own.at(found.start() + 1)));
      }
    }
    return withPlaceholders(kept);
  }
}
