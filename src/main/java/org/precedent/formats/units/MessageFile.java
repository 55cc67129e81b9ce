package org.precedent.formats.units;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.precedent.formats.Excerpt;
import org.precedent.formats.PairCollector;
import org.precedent.formats.Position;
import org.precedent.formats.Reading;
import org.precedent.formats.Skip;
import org.precedent.formats.TextPair;

/**
 * The messages of an open file, or of a source file joined with its translation. It never changes:
 * to go on after {@link #splice}, open the new content.
 */
public interface MessageFile {
  /**
   * The result of splicing.
   *
   * @param content the whole file that holds the translations
   * @param refused the keys of edits that were not made, because there is no such unit or the file
   *     cannot hold the translation
   */
  record Spliced(byte[] content, List<String> refused) {}

  /** Something that the format forbids but that can be read, such as a missing plural form. */
  record Defect(Kind kind, Position position, String problem) {
    /** What is wrong. */
    public enum Kind {
      /** The platform's compiler refuses an entry, or its program misreads it. */
      SYNTAX,
      /** A key is defined twice. */
      DUPLICATE,
      /** A plural has a form too few or too many, or an empty one. */
      PLURALS
    }

    /** The defect of a plural that has some of its forms but not all. */
    public static Optional<Defect> ofLackingForms(Unit unit) {
      List<Unit.Form> forms =
          unit.forms().stream().filter(form -> !form.message().plural().isEmpty()).toList();
      List<String> lacking =
          forms.stream()
              .filter(form -> form.translation().isEmpty())
              .map(form -> form.message().plural())
              .toList();
      if (lacking.isEmpty() || lacking.size() == forms.size()) {
        return Optional.empty();
      }
      String problem =
          "the plural %s has no form for %s"
              .formatted(
                  Excerpt.of(forms.get(forms.size() - 1).message().text()),
                  String.join(", ", lacking));
      return Optional.of(new Defect(Kind.PLURALS, unit.position(), problem));
    }
  }

  /** The units in the source's order, without those that are obsolete or not to be translated. */
  List<Unit> units();

  /**
   * Whether the format has a mark for drafts. Without one every translation is read as {@link
   * Unit.State#REVIEWED}, and the caller must keep its own record.
   */
  boolean marksDrafts();

  /** Whether a draft's citation is kept beside its mark. */
  default boolean hasComments() {
    return marksDrafts();
  }

  /**
   * This catalogue with some more messages, copied from another of its format that has them. It is
   * empty if the format cannot take them.
   */
  default Optional<byte[]> adding(MessageFile other, List<String> keys) {
    return Optional.empty();
  }

  /**
   * The file after some edits, at most one for each key, with every other byte as it was. A
   * translation that an edit leaves as it is keeps its bytes too.
   */
  Spliced splice(List<UnitEdit> edits);

  default List<Defect> defects() {
    return List.of();
  }

  /** When the translations were last revised, if the file says. */
  default Optional<Instant> date() {
    return Optional.empty();
  }

  /** What there is to learn: each form of each reviewed unit. */
  default Reading<TextPair> pairs() {
    PairCollector pairs = new PairCollector();
    Instant date = date().orElse(null);
    for (Unit unit : units()) {
      switch (unit.state()) {
        case UNTRANSLATED -> pairs.skip(Skip.EMPTY_SIDE);
        case DRAFT -> pairs.skip(Skip.UNFINISHED);
        case REVIEWED ->
            unit.forms()
                .forEach(
                    form ->
                        pairs.add(
                            new TextPair(
                                form.message(), form.translation(), unit.position(), date)));
      }
    }
    return pairs.contents();
  }
}
