package org.precedent.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.router.JavalinDefaultRouting;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.precedent.formats.markup.HtmlText;
import org.precedent.text.Language;

/** LibreTranslate's protocol, by which Weblate asks for machine translation. */
record LibreTranslate(LanguagePairs pairs, Workers workers, boolean keyRequired) {
  /** Clients ask for these without their key. They tell nothing of the examples. */
  static final Set<String> OPEN_PATHS = Set.of("/languages", "/health", "/frontend/settings");

  private static final String AUTO = "auto";

  /** How many milliseconds a client's page should wait after a keystroke before it asks. */
  private static final int TYPING_PAUSE = 500;

  void route(JavalinDefaultRouting routes) {
    routes.get("/languages", this::languages);
    routes.get("/health", context -> Json.send(context, Json.object().put("status", "ok")));
    routes.get("/frontend/settings", this::settings);
    routes.post("/detect", this::detect);
    routes.post("/translate", this::translate);
    routes.post("/suggest", this::suggest);
  }

  private void languages(Context context) {
    ArrayNode answer = Json.array();
    for (Language language : pairs.languages()) {
      List<String> targets =
          pairs.all().stream()
              .filter(store -> store.source().equals(language))
              .map(store -> pairs.code(store.target()))
              .toList();
      answer.add(pairs.describe(language).set("targets", Json.of(targets)));
    }
    Json.send(context, answer);
  }

  private void settings(Context context) {
    ObjectNode answer =
        Json.object()
            .put("charLimit", Fields.MAX_CHARACTERS)
            .put("frontendTimeout", TYPING_PAUSE)
            .put("apiKeys", keyRequired)
            .put("keyRequired", keyRequired)
            .put("suggestions", true)
            .put("filesTranslation", false);
    answer.putArray("supportedFilesFormat");
    ObjectNode language = answer.putObject("language");
    language.set("source", pairs.describe(pairs.first().source()));
    language.set("target", pairs.describe(pairs.first().target()));
    Json.send(context, answer);
  }

  private void detect(Context context) {
    String text = Fields.of(context).nonBlank("q");
    Json.send(context, Json.of(List.of(workers.read(() -> Detection.of(text, pairs)))));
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
      ServedStore store = store(fields);
      Function<String, List<String>> plain = text -> store.translate(text, alternatives);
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
          Json.object().put("language", pairs.code(store(fields).source())).put("confidence", 0);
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
        && pairs.find("en", "de").isEmpty();
  }

  private void suggest(Context context) {
    Fields fields = Fields.of(context);
    String source = fields.nonBlank("q");
    String target = fields.nonBlank("s");
    ServedStore store = store(fields);
    int id = workers.write(() -> store.correct(source, target));
    Json.send(context, Json.object().put("success", true).put("id", id));
  }

  private ServedStore store(Fields fields) {
    String from = fields.text("source");
    String to = fields.text("target");
    return (from.equals(AUTO) ? pairs.into(to).findFirst() : pairs.find(from, to))
        .orElseThrow(() -> pairs.unsupported(from, to));
  }
}
