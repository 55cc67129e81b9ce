package org.precedent.text.render;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Language;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.message.MessageParts;
import org.precedent.text.message.MessageSyntax;
import org.precedent.text.message.MessageSyntaxes;

/**
 * Turns the words of a translation into the text that a person would write, and checks that they
 * keep what must survive translation. No word's surface may be empty. Safe for any number of
 * threads.
 */
public final class Renderer {
  private final Language source;
  private final Language target;
  private final Conventions conventions;
  private final MessageSyntax syntax;

  /** The message being translated, read once for all its candidates; null to read each input. */
  private final @Nullable MessageParts message;

  private final Typesetter typesetter;

  public Renderer(Language source, Language target, Conventions conventions) {
    this(source, target, conventions, MessageSyntaxes.AUTO, null);
  }

  private Renderer(
      Language source,
      Language target,
      Conventions conventions,
      MessageSyntax syntax,
      @Nullable MessageParts message) {
    this.source = source;
    this.target = target;
    this.conventions = conventions;
    this.syntax = syntax;
    this.message = message;
    typesetter = new Typesetter(source, target, conventions);
  }

  /** A renderer for one message and the slices of it, as a syntax has read it. */
  public Renderer under(MessageSyntax other, MessageParts parts) {
    return new Renderer(source, target, conventions, other, parts);
  }

  /**
   * Writes a translation of {@code input}, which is a whole text or a slice of one. Reordered
   * printf arguments get positions; where the format has none, they are put back in order.
   */
  public Rendered render(Sentence input, List<OutputWord> words) {
    return render(input, words, Map.of());
  }

  /**
   * Writes a translation that was made in parts, so that each line break between parts lands
   * exactly between their translations.
   *
   * @param input the whole text, whose tokens {@link OutputWord#copiedFrom} counts
   * @param cuts for the index of each word that starts a part, the part's first token in the input
   */
  public Rendered render(Sentence input, List<OutputWord> words, Map<Integer, Integer> cuts) {
    MessageParts parts = partsOf(input);
    Arguments arguments = new Arguments(input, parts);
    List<OutputWord> arranged = arguments.arrange(words);
    TargetText draft = new TargetText(input, arranged);
    arguments.number(arranged, draft);
    typesetter.apply(draft, cuts);
    return new Escaping(syntax, parts, input, arranged).apply(Spacing.joinApart(draft));
  }

  /**
   * Whether a translation copies each protected token exactly once, makes none up, keeps each
   * within its tags and its branch of a choice, keeps arguments in order where they cannot be
   * numbered, and leaves no more brackets or quotation marks unpaired than the input does.
   */
  public boolean isSound(Sentence input, List<OutputWord> words) {
    return soundness(input).holds(words);
  }

  /** The last resort: makes any list of words sound. One that is sound already stays as it is. */
  public Mended repair(Sentence input, List<OutputWord> words) {
    return Mending.of(input, soundness(input), words);
  }

  private Soundness soundness(Sentence input) {
    return new Soundness(input, new Arguments(input, partsOf(input)));
  }

  private MessageParts partsOf(Sentence input) {
    return message == null ? syntax.readAll(input.text()) : message;
  }
}
