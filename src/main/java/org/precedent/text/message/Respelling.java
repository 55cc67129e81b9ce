package org.precedent.text.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;

/**
 * Writes a stored pair with the placeholders of another message, so that a translation of "Open %s"
 * also serves "Open {0}" and Weblate's "Open [X5X]". Placeholders correspond by their order in the
 * two sources.
 */
public final class Respelling {
  /** A source and its translation. */
  public record Pair(String source, String target) {}

  private final MessageSyntax syntax;
  private final MessageParts wanted;
  private final int from;
  private final int to;
  private final List<Placeholder> slots;

  /** For the stretch of a message from offset {@code from} to {@code to}. */
  public Respelling(MessageSyntax syntax, MessageParts wanted, int from, int to) {
    this.syntax = syntax;
    this.wanted = wanted;
    this.from = from;
    this.to = to;
    slots = Lists.filter(slots(wanted), s -> s.start() >= from && s.end() <= to);
  }

  /**
   * A stored pair with the masks of a query in place of its placeholders, whatever its words. It is
   * empty if the query has no mask, if the placeholders do not correspond, or if they change order.
   */
  public static Optional<Pair> masked(String query, String source, String target) {
    MessageParts parts = MessageSyntaxes.AUTO.read(query);
    Respelling respelling = new Respelling(MessageSyntaxes.AUTO, parts, 0, query.length());
    MessageSyntax stored = syntaxOf(source, target);
    MessageParts sourceParts = stored.readAll(source);
    if (!Lists.any(respelling.slots, slot -> isMask(slot.text()))
        || !respelling.fits(sourceParts)) {
      return Optional.empty();
    }
    return respelling
        .write(sourceParts, sourceParts)
        .flatMap(
            masked ->
                respelling
                    .write(sourceParts, stored.readAll(target))
                    .map(translation -> new Pair(masked, translation)));
  }

  /** Whether there is anything in the stretch that a stored source might spell otherwise. */
  public boolean isPossible() {
    return (!slots.isEmpty() || !wanted.escapes().isEmpty())
        && !Lists.any(slots, slot -> slot.type() == TokenClass.CHOICE)
        && Characters.any(String.join("", words(wanted, slots, from, to)), Character::isLetter);
  }

  /** A quick test that every source which {@link #matches} passes: it has the same letters. */
  public boolean mayMatch(String source) {
    int at = 0;
    for (String words : words(wanted, slots, from, to)) {
      for (int index = 0; index < words.length() && at >= 0; index++) {
        at = Character.isLetter(words.charAt(index)) ? source.indexOf(words.charAt(index), at) : at;
      }
    }
    return at >= 0;
  }

  /** Whether a stored source has the same words, and corresponding placeholders between them. */
  public boolean matches(String source) {
    return matches(syntaxOf(source, "").readAll(source));
  }

  private boolean matches(MessageParts source) {
    return fits(source)
        && words(source, slots(source), 0, source.text().length())
            .equals(words(wanted, slots, from, to));
  }

  /** A stored translation with the message's placeholders and escapes, if it can have them. */
  public Optional<String> translation(String source, String target) {
    MessageSyntax stored = syntaxOf(source, target);
    MessageParts parts = stored.readAll(source);
    return matches(parts) ? write(parts, stored.readAll(target)) : Optional.empty();
  }

  /** Doubled apostrophes beside {0} are Java's way to write single ones. */
  private static MessageSyntax syntaxOf(String source, String target) {
    return source.contains("''") || target.contains("''")
        ? IcuSyntax.PROPERTIES.forSource(source)
        : MessageSyntaxes.AUTO;
  }

  /** The placeholders that become tokens. The {@code <file>} of a usage line is none. */
  private static List<Placeholder> slots(MessageParts parts) {
    Map<Integer, Placeholder> byStart = new HashMap<>();
    parts.outermost().forEach(found -> byStart.put(found.start(), found));
    List<Placeholder> slots = new ArrayList<>();
    for (Token token : Tags.settled(parts)) {
      Optional.ofNullable(byStart.get(token.start())).ifPresent(slots::add);
    }
    return slots;
  }

  /** What stands before, between and after the placeholders. */
  private static List<String> words(MessageParts parts, List<Placeholder> slots, int from, int to) {
    List<String> words = new ArrayList<>();
    int at = from;
    for (Placeholder slot : slots) {
      words.add(parts.shown(at, slot.start()));
      at = slot.end();
    }
    words.add(parts.shown(at, to));
    return words;
  }

  private boolean fits(MessageParts source) {
    List<Placeholder> stored = slots(source);
    return stored.size() == slots.size()
        && IntStream.range(0, slots.size()).allMatch(i -> correspond(slots.get(i), stored.get(i)));
  }

  private static boolean correspond(Placeholder wanted, Placeholder stored) {
    boolean tags =
        wanted.type() == stored.type()
            && (wanted.type() == TokenClass.OPEN || wanted.type() == TokenClass.CLOSE)
            && wanted.text().endsWith("/>") == stored.text().endsWith("/>");
    return tags
        || isMask(wanted.text())
        || (wanted.isValue() && stored.isValue())
        || wanted.text().equals(stored.text());
  }

  /** Whether a placeholder is one of Weblate's masks, which may hide any other. */
  public static boolean isMask(String placeholder) {
    return GuessedSyntax.MASK.matcher(placeholder).matches();
  }

  private Optional<String> write(MessageParts source, MessageParts target) {
    List<Placeholder> stored = slots(source);
    List<Placeholder> written = slots(target);
    List<Integer> twins = new ArrayList<>();
    written.forEach(slot -> twins.add(twinOf(slot, stored, twins)));
    List<Integer> sequential = Lists.filter(twins, this::isSequential);
    boolean moved =
        !sequential.equals(
            IntStream.range(0, slots.size()).filter(this::isSequential).boxed().toList());
    // Positions are all or nothing, so a stretch cannot give them while others lie outside it.
    boolean others =
        wanted.isSequential(0, from) || wanted.isSequential(to, wanted.text().length());
    boolean complete =
        IntStream.range(0, slots.size()).allMatch(i -> twins.contains(i) || isDispensable(i));
    if (!complete || (moved && others)) {
      return Optional.empty();
    }
    List<String> words = words(target, written, 0, target.text().length());
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < written.size(); index++) {
      Optional<String> spelling = spelling(written.get(index), twins.get(index), moved);
      if (spelling.isEmpty()) {
        return spelling;
      }
      text.append(syntax.escape(words.get(index), spelling.get().charAt(0), wanted));
      text.append(spelling.get());
    }
    char next = to < wanted.text().length() ? wanted.text().charAt(to) : ' ';
    return Optional.of(text + syntax.escape(words.get(written.size()), next, wanted));
  }

  private boolean isSequential(int slot) {
    return slot >= 0 && wanted.isSequential(slots.get(slot).start(), slots.get(slot).end());
  }

  private boolean isDispensable(int slot) {
    return slots.get(slot).type() == TokenClass.ENTITY;
  }

  private Optional<String> spelling(Placeholder written, int twin, boolean moved) {
    if (twin < 0) {
      return written.type() == TokenClass.ENTITY ? Optional.of(written.text()) : Optional.empty();
    }
    Placeholder slot = slots.get(twin);
    return moved ? wanted.movable(slot.start(), slot.end()) : Optional.of(slot.text());
  }

  /** The source's placeholder that a translation's stands for, an unused one if any; or -1. */
  private static int twinOf(Placeholder written, List<Placeholder> stored, List<Integer> used) {
    int[] alike =
        IntStream.range(0, stored.size())
            .filter(
                index ->
                    written.isArgument()
                        ? written.argument().equals(stored.get(index).argument())
                        : written.text().equals(stored.get(index).text()))
            .toArray();
    return IntStream.of(alike)
        .filter(index -> !used.contains(index))
        .findFirst()
        .orElse(alike.length == 0 ? -1 : alike[0]);
  }
}
