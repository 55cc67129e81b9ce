package org.precedent.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.router.JavalinDefaultRouting;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.precedent.ExampleBase;
import org.precedent.ExamplePair;
import org.precedent.SimilarExample;
import org.precedent.text.Language;

/** The protocol of the Translate Toolkit's tmserver, by which Weblate asks for fuzzy matches. */
record TmServer(ExampleBase base, LanguagePair pair, Workers workers) {
  private static final int MAX_MATCHES = 10;
  private static final int MIN_QUALITY = 50;

  record Match(String source, String target, int quality) {}

  void route(JavalinDefaultRouting routes) {
    routes.get("/tmserver/languages", this::languages);
    routes.get("/tmserver/{source}/{target}/unit/<text>", this::unit);
  }

  private void languages(Context context) {
    ObjectNode answer = Json.object();
    answer.putArray("sourceLanguages").add(code(pair.source()));
    answer.putArray("targetLanguages").add(code(pair.target()));
    Json.send(context, answer);
  }

  private static String code(Language language) {
    return LanguagePair.code(language).replace('-', '_').toLowerCase(Locale.ROOT);
  }

  private void unit(Context context) {
    String text = Fields.checked("the text", context.pathParam("text"));
    boolean served = pair.is(context.pathParam("source"), context.pathParam("target"));
    Json.send(context, Json.of(served ? workers.read(() -> matches(text)) : List.of()));
  }

  /** The best first, and of equally good ones a correction first. */
  private List<Match> matches(String text) {
    return base.similar(text, MAX_MATCHES).stream()
        .filter(similar -> similar.percent() >= MIN_QUALITY)
        .sorted(Comparator.comparing(similar -> !similar.example().corrected()))
        .map(similar -> match(similar, text))
        .sorted(Comparator.comparingInt(Match::quality).reversed())
        .toList();
  }

  /** Tools apply a match of 100 unseen, so a difference in case or spacing must cost something. */
  private static Match match(SimilarExample similar, String text) {
    ExamplePair example = similar.example();
    int quality = example.source().equals(text) ? 100 : Math.min(99, similar.percent());
    return new Match(example.source(), example.target(), quality);
  }
}
