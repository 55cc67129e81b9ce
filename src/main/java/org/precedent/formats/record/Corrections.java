package org.precedent.formats.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.precedent.formats.Position;
import org.precedent.formats.TextPair;
import org.precedent.text.Language;

/**
 * The corrections that were sent to a project's server. They name no entry, so the record keeps
 * them. One stands in for the files' translations of its source until a person edits those.
 */
public record Corrections(Records records, Path root, Language language) {
  /** The files' pairs, with each correction that still holds in place of those of its source. */
  public List<TextPair> appliedTo(List<TextPair> pairs) {
    List<TextPair> applied = new ArrayList<>(pairs);
    for (RecordLine line : records.read(root, language).lines()) {
      RecordLine.Correction correction = line.correction();
      if (correction == null || !line.place().language().equals(language)) {
        continue;
      }
      if (holds(line, correction, translations(line.source(), pairs))) {
        applied.removeIf(pair -> pair.source().equals(line.source()));
        applied.add(
            new TextPair(line.source(), correction.text(), new Position(Records.FOLDER, 1)));
      }
    }
    return applied;
  }

  private static boolean holds(
      RecordLine line, RecordLine.Correction correction, List<String> translations) {
    return translations.stream()
        .allMatch(hash -> hash.equals(line.hash()) || correction.over().contains(hash));
  }

  /**
   * Drops the corrections that the files have overruled or taken over. Such a one would otherwise
   * hold again when a person goes back to the earlier translation.
   */
  public void dropSpent(List<TextPair> pairs) {
    for (RecordLine line : records.read(root, language).lines()) {
      RecordLine.Correction correction = line.correction();
      if (correction != null && line.place().language().equals(language)) {
        List<String> now = translations(line.source(), pairs);
        if (!holds(line, correction, now) || now.equals(List.of(line.hash()))) {
          remove(line.source(), correction.text());
        }
      }
    }
  }

  /** Records a correction in place of any earlier one, given the pairs that the files have now. */
  public void add(String source, String text, List<TextPair> pairs) {
    replace(
        source,
        List.of(
            new RecordLine(
                RecordLine.Mark.CORRECTION,
                new RecordLine.Place(language, "", "", ""),
                source,
                Fingerprints.of(text),
                null,
                new RecordLine.Correction(text, translations(source, pairs)))));
  }

  /** Takes back the correction of a source, and tells whether it had one with this text. */
  public boolean remove(String source, String text) {
    boolean found =
        records.read(root, language).lines().stream()
            .anyMatch(line -> corrects(line, source) && line.hash().equals(Fingerprints.of(text)));
    if (found) {
      replace(source, List.of());
    }
    return found;
  }

  private void replace(String source, List<RecordLine> added) {
    Records.changing(
        root,
        () -> {
          Stream<RecordLine> others =
              records.read(root, language).lines().stream().filter(line -> !corrects(line, source));
          records.write(root, language, Stream.concat(others, added.stream()).toList());
        });
  }

  private boolean corrects(RecordLine line, String source) {
    return line.correction() != null
        && line.source().equals(source)
        && line.place().language().equals(language);
  }

  private static List<String> translations(String source, List<TextPair> pairs) {
    return pairs.stream()
        .filter(pair -> pair.source().equals(source))
        .map(pair -> Fingerprints.of(pair.target()))
        .distinct()
        .sorted()
        .toList();
  }
}
