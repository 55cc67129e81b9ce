package org.precedent.project;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.precedent.formats.Excerpt;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/** Brings the messages of one catalogue into another, which keeps all that it has. */
final class CatalogueMerge {
  private static final String REMEDY = "; name another output, or replace it with --force";

  private CatalogueMerge() {}

  /**
   * The existing catalogue with the template's new messages, and any translations that it lacks.
   */
  static MessageFile of(
      ProjectFile file, FileContent template, FileContent existing, Progress progress) {
    MessageFile incoming = file.format().open(template, null, file.options(), progress);
    Function<byte[], MessageFile> open =
        bytes ->
            file.format()
                .open(new FileContent(existing.name(), bytes), null, file.options(), progress);
    MessageFile merged;
    try {
      merged = open.apply(existing.bytes());
    } catch (PrecedentException e) {
      throw new PrecedentException(e.getMessage() + REMEDY, e);
    }
    Map<String, Unit> known = merged.units().stream().collect(toMap(Unit::key, unit -> unit));
    List<String> added = new ArrayList<>();
    List<UnitEdit> translated = new ArrayList<>();
    for (Unit unit : incoming.units()) {
      Unit own = known.get(unit.key());
      if (own == null) {
        added.add(unit.key());
      } else if (!source(own).equals(source(unit))) {
        throw new PrecedentException(
            "%s has another source for %s than %s%s"
                .formatted(existing.name(), Excerpt.of(unit.key()), template.name(), REMEDY));
      } else if (isEmpty(own) && !isEmpty(unit)) {
        translated.add(UnitEdit.restore(unit));
      }
    }
    if (!added.isEmpty()) {
      merged =
          merged
              .adding(incoming, added)
              .map(open)
              .filter(both -> both.units().size() == known.size() + added.size())
              .orElseThrow(
                  () ->
                      new PrecedentException(
                          "%s cannot take the new messages of %s%s"
                              .formatted(existing.name(), template.name(), REMEDY)));
    }
    return translated.isEmpty() ? merged : open.apply(merged.splice(translated).content());
  }

  /** The singular and the plural are told apart by the plural rule, which a template lacks. */
  private static String source(Unit unit) {
    return unit.messages().get(0).plural().isEmpty() ? unit.messages().get(0).text() : "";
  }

  private static boolean isEmpty(Unit unit) {
    return unit.translations().stream().allMatch(String::isEmpty);
  }
}
