package org.precedent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.precedent.audit.Auditor;
import org.precedent.audit.WordEvidence;
import org.precedent.text.message.Message;

/**
 * What the examples say of a translation that someone else wrote; see {@link Translator#audit}.
 *
 * @param pieces the stretches that one of the team's examples, the glossary or a copy accounts for.
 *     What has no precedent is in none
 * @param examples the source and the translation of the team's examples that the pieces cite, and
 *     of those that show a usual term which the translation lacks, by id
 */
public record Audit(
    List<Piece> pieces,
    List<Doubt> doubts,
    Map<Integer, Map.Entry<String, String>> examples,
    WordEvidence words) {
  static Audit of(Auditor auditor, Message message, String text) {
    Auditor.Result result = auditor.audit(message, text);
    List<Piece> pieces =
        result.pieces().stream()
            .map(
                it -> Piece.of(it, it.example() > 0 ? Provenance.TEAM : null, message.text(), text))
            .toList();
    Map<Integer, Map.Entry<String, String>> examples = new LinkedHashMap<>();
    Stream.concat(pieces.stream().map(Piece::example), result.counterexamples().stream())
        .flatMap(id -> auditor.snapshot().corpus().stored(id).stream())
        .forEach(it -> examples.put(it.id(), Map.entry(it.sourceText(), it.targetText())));
    return new Audit(
        pieces,
        result.suspicions().stream().map(place -> Doubt.of(place, message.text(), text)).toList(),
        examples,
        result.words());
  }
}
