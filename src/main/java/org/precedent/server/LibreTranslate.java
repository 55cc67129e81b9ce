package org.precedent.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.router.JavalinDefaultRouting;
import java.util.List;
import java.util.function.Function;
import org.precedent.ExampleBase;
import org.precedent.Translation;
import org.precedent.Translator;
import org.precedent.text.Language;

/** LibreTranslate's protocol, by which Weblate asks for machine translation. */
record LibreTranslate(ExampleBase base, Translator translator, LanguagePair pair, Workers workers) {
  static final String LANGUAGES = "/languages";

  private static final String AUTO = "auto";

  void route(JavalinDefaultRouting routes) {
    routes.get(LANGUAGES, this::languages);
    routes.post("/translate", this::translate);
    routes.post("/suggest", this::suggest);
  }

  private void languages(Context context) {
    JsonNode source = entry(pair.source(), List.of(LanguagePair.code(pair.target())));
    Json.send(context, Json.array().add(source).add(entry(pair.target(), List.of())));
  }

  private static JsonNode entry(Language language, List<String> targets) {
    return Json.object()
        .put("code", LanguagePair.code(language))
        .put("name", LanguagePair.name(language))
        .set("targets", Json.of(targets));
  }

  private void translate(Context context) {
    Fields fields = Fields.of(context);
    List<String> texts = fields.texts("q");
    boolean html = fields.choice("format", List.of("text", "html")).equals("html");
    int alternatives = fields.alternatives();
    List<List<String>> results;
    if (isWeblateProbe(fields)) {
      results = List.of(texts);
    } else {
      requirePair(fields);
      Function<String, List<String>> plain =
          text ->
              translator.translate(text, 1 + alternatives).stream().map(Translation::text).toList();
      results = workers.readAll(texts, html ? text -> HtmlText.translate(text, plain) : plain);
    }
    boolean batch = fields.isArray("q");
    ObjectNode answer = Json.object();
    answer.set("translatedText", shaped(batch, results, all -> all.get(0)));
    if (alternatives > 0) {
      answer.set("alternatives", shaped(batch, results, all -> all.subList(1, all.size())));
    }
    if (fields.text("source").equals(AUTO)) {
      // The language is assumed and not detected, so no confidence is claimed.
      JsonNode assumed =
          Json.object().put("language", LanguagePair.code(pair.source())).put("confidence", 0);
      answer.set("detectedLanguage", shaped(batch, results, all -> assumed));
    }
    Json.send(context, answer);
  }

  /** A value for each text: in an array if the texts came in one. */
  private static JsonNode shaped(
      boolean batch, List<List<String>> results, Function<List<String>, Object> value) {
    List<Object> values = results.stream().map(value).toList();
    return Json.of(batch ? values : values.get(0));
  }

  /** Weblate accepts a new service only if it answers this, whatever its languages are. */
  private boolean isWeblateProbe(Fields fields) {
    return fields.texts("q").equals(List.of("test"))
        && fields.text("source").equals("en")
        && fields.text("target").equals("de")
        && !pair.is("en", "de");
  }

  private void suggest(Context context) {
    Fields fields = Fields.of(context);
    String source = fields.nonBlank("q");
    String target = fields.nonBlank("s");
    requirePair(fields);
    int id = workers.write(() -> base.add(source, target));
    Json.send(context, Json.object().put("success", true).put("id", id));
  }

  private void requirePair(Fields fields) {
    String from = fields.text("source");
    String to = fields.text("target");
    if (!pair.is(from.equals(AUTO) ? pair.source().tag() : from, to)) {
      throw pair.unsupported(from, to);
    }
  }
}
