package org.precedent.text.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.precedent.text.Lists;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;

/** The part of {@link Validation} that compares a translation's tags and code with its source's. */
final class MarkupCheck {
  private static final List<String> MARKS =
      Lists.map(
          List.of(
              TokenClass.OPEN,
              TokenClass.CLOSE,
              TokenClass.TAG,
              TokenClass.CODE,
              TokenClass.VARIABLE),
          TokenClass::word);

  /** Lost emphasis breaks nothing, and editors wrap texts in the others without being asked. */
  private static final Set<String> DISPENSABLE_TAGS =
      Set.of("b", "strong", "i", "em", "u", "html", "head", "body", "qt", "p", "span", "font");

  private static final Pattern TERM_ARGUMENTS =
      Pattern.compile("(?s)^\\{\\s*+(-[\\w-]++)\\s*+(?:\\(.*)?\\}$");

  private MarkupCheck() {}

  /**
   * @param needsEveryTag whether even lost emphasis is an error
   */
  static List<Fault> faults(MessageParts source, MessageParts target, boolean needsEveryTag) {
    List<Token> wanted = marks(source);
    List<Token> written = marks(target);
    if (!wanted.isEmpty() && !Lists.any(wanted, Tags::isUnpaired)) {
      for (Token tag : Lists.filter(written, Tags::isUnpaired)) {
        String fault = tag.surface().startsWith("</") ? " closes nothing" : " is not closed";
        return List.of(new Fault(Fault.Kind.MARKUP, true, tag.surface() + fault));
      }
    }
    List<Fault> faults = new ArrayList<>();
    List<String> names = Lists.map(written, MarkupCheck::identity);
    for (Token mark : wanted) {
      boolean tag = !Tags.name(mark).isEmpty();
      if (!names.contains(identity(mark)) && (tag || !target.text().contains(mark.surface()))) {
        boolean value = mark.word().equals(TokenClass.VARIABLE.word());
        Fault.Kind kind = value ? Fault.Kind.MISSING_PLACEHOLDER : Fault.Kind.MARKUP;
        if (!tag || !mark.word().equals(TokenClass.CLOSE.word())) {
          boolean error = tag && (needsEveryTag || isNeededElement(mark));
          faults.add(new Fault(kind, error, mark.surface().strip() + " is missing"));
        }
      }
    }
    return faults;
  }

  /** A tag that the source never closes may be a word in brackets, such as {@code <none>}. */
  private static boolean isNeededElement(Token tag) {
    return tag.word().equals(TokenClass.OPEN.word()) && !DISPENSABLE_TAGS.contains(Tags.name(tag));
  }

  /** The tags, the code and the placeholders that are only guessed at. */
  private static List<Token> marks(MessageParts parts) {
    List<Integer> arguments = Lists.map(parts.arguments(), Placeholder::start);
    return Lists.filter(
        Tags.settled(parts),
        token -> MARKS.contains(token.word()) && !arguments.contains(token.start()));
  }

  /** A tag's attributes may be translated, and a term of Fluent given a case, so names count. */
  private static String identity(Token mark) {
    return Tags.name(mark).isEmpty()
        ? TERM_ARGUMENTS.matcher(mark.surface()).replaceFirst("{ $1 }")
        : Tags.name(mark);
  }
}
