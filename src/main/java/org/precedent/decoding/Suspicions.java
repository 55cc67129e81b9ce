package org.precedent.decoding;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.precedent.lexical.Correspondence;
import org.precedent.lexical.WordRole;
import org.precedent.search.Citation;

/**
 * Finds the doubtful places of one part. A word gets one doubt at most, the gravest.
 *
 * @param place turns an offset in the part's rendered text into one in the whole translation
 * @param found gets the places
 */
record Suspicions(Grounding part, IntUnaryOperator place, List<Suspicion> found) {
  /** A term is settled if this share of its translations agrees with the draft's. */
  private static final float SETTLED = 0.4f;

  /** An order is in doubt if the order model gives it less than this. */
  private static final double LIKELY = 0.5;

  void find() {
    for (int token = 0; token < part.source.size(); token++) {
      Suspicion.Kind kind = kind(token);
      if (kind != null) {
        add(kind, token, token);
      }
    }
    for (int word = 0; word < part.target.length; word++) {
      Citation citation = part.wording.origins().get(word).citation();
      if (citation.kind() == Citation.Kind.EXAMPLE && part.words.adds(part.target[word])) {
        int at =
            part.source.token(citation.tokens().length == 0 ? 0 : citation.tokens()[0]).start();
        found.add(
            new Suspicion(
                Suspicion.Kind.ADDED,
                at,
                at,
                place.applyAsInt(part.wordStart(word)),
                place.applyAsInt(part.wordEnd(word))));
      }
    }
    part.sisters().stream()
        .min(Comparator.comparingDouble(Grounding.Sisters::probability))
        .filter(sisters -> sisters.probability() < LIKELY)
        .ifPresent(sisters -> add(Suspicion.Kind.ORDER, sisters.first(), sisters.second()));
  }

  private Suspicion.@Nullable Kind kind(int token) {
    Correspondence words = part.words;
    if (part.isUntranslated(token)) {
      return Suspicion.Kind.UNTRANSLATED;
    }
    if (part.citationOf(token).kind() == Citation.Kind.EXAMPLE
        && (words.loses(token, part.target) || part.polarity.losesNegation(token, part.target))) {
      return Suspicion.Kind.DROPPED;
    }
    if (!part.isTerm(token) || !words.isNeeded(token)) {
      return null;
    }
    int[] piece = part.piece(token);
    float own = words.ownCount(token, piece);
    if (words.role(token) == WordRole.CONTENT
        && part.start(token) < part.end(token)
        && words.ownRival(token, piece) >= Math.max(2, own)
        && own < SETTLED * words.ownTranslations(token)) {
      return Suspicion.Kind.AMBIGUOUS;
    }
    if (words.count(token, piece) <= 1) {
      return Suspicion.Kind.RARE;
    }
    return own == 0 ? Suspicion.Kind.BACKGROUND : null;
  }

  private void add(Suspicion.Kind kind, int first, int last) {
    found.add(
        new Suspicion(
            kind,
            part.source.token(first).start(),
            part.source.token(last).end(),
            place.applyAsInt(Math.min(part.start(first), part.start(last))),
            place.applyAsInt(Math.max(part.end(first), part.end(last)))));
  }
}
