package org.precedent.formats.record;

import java.util.Comparator;
import java.util.List;
import org.precedent.formats.units.Unit;

/**
 * One message of a translated file, with the state of each of its forms.
 *
 * @param unit as the file alone has it
 */
public record FileEntry(Unit unit, List<FormState> forms) {
  public String key() {
    return unit.key();
  }

  /** That of its most unfinished form. A missing form whose draft waits counts as a draft. */
  public Standing standing() {
    return forms.stream()
        .map(
            form ->
                form.standing() == Standing.MISSING && form.waiting().isPresent()
                    ? Standing.DRAFT
                    : form.standing())
        .min(Comparator.naturalOrder())
        .orElse(Standing.REVIEWED);
  }

  /** Whether a draft for it waits in the record. */
  public boolean isWaiting() {
    return forms.stream().anyMatch(form -> form.waiting().isPresent());
  }

  /** Whether any of its forms has this standing in the file itself. */
  public boolean has(Standing standing) {
    return forms.stream().anyMatch(form -> form.standing() == standing);
  }

  /** What the record should say about it. */
  public List<RecordLine> lines() {
    return forms.stream().flatMap(form -> form.lines().stream()).toList();
  }
}
