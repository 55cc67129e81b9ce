package org.precedent.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRouting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.precedent.ExampleBase;
import org.precedent.SimilarExample;
import org.precedent.Statistics;
import org.precedent.Translation;
import org.precedent.TranslationJson;
import org.precedent.Translator;
import org.precedent.decoding.EngineChoice;
import org.precedent.text.Language;

/** Our own API, which the workbench uses. {@code api/openapi.json} describes it. */
final class Api {
  private static final int DEFAULT_EXAMPLES = 20;
  private static final int MAX_EXAMPLES = 200;

  private final ExampleBase base;
  private final Translator translator;
  private final Workers workers;

  /** Each engine with its default settings, under the name that {@code compare} gives it. */
  private final Map<String, Translator> engines = new LinkedHashMap<>();

  Api(ExampleBase base, Translator translator, Workers workers) {
    this.base = base;
    this.translator = translator;
    this.workers = workers;
    Translator plain =
        translator
            .withMatch(EngineChoice.DEFAULT.match())
            .withRerank(EngineChoice.DEFAULT.rerank())
            .withBeam(0)
            .without(List.of());
    for (String engine : Translator.engines()) {
      engines.put(engine, plain.withEngine(engine));
      if (engine.equals("tsc")) {
        engines.put("tsc/greedy", plain.withEngine(engine).withMatch("greedy"));
      }
    }
  }

  void route(JavalinDefaultRouting routes) {
    routes.get("/api/status", this::status);
    routes.post("/api/translate", this::translate);
    routes.get("/api/examples", this::search);
    routes.post("/api/examples", this::add);
    routes.get("/api/examples/{id}", this::show);
    routes.delete("/api/examples/{id}", this::remove);
  }

  private void status(Context context) {
    Statistics statistics = base.statistics();
    ObjectNode answer = Json.object();
    answer.set("source", language(base.source()));
    answer.set("target", language(base.target()));
    answer.put("examples", statistics.examples()).put("revision", statistics.revision());
    answer.set("engines", Json.of(engines.keySet()));
    Json.send(context, answer);
  }

  private static JsonNode language(Language language) {
    return Json.object()
        .put("code", LanguagePair.code(language))
        .put("name", LanguagePair.name(language));
  }

  private void translate(Context context) {
    Fields fields = Fields.of(context);
    String text = fields.text("text");
    int count = 1 + fields.alternatives();
    Translator chosen =
        fields.text("engine", "").isEmpty()
            ? translator
            : Objects.requireNonNull(
                engines.get(fields.choice("engine", List.copyOf(engines.keySet()))));
    Json.send(context, workers.read(() -> withAlternatives(chosen.translate(text, count))));
  }

  private static JsonNode withAlternatives(List<Translation> translations) {
    ObjectNode best = explained(translations.get(0));
    ArrayNode alternatives = best.putArray("alternatives");
    translations.stream().skip(1).map(Api::explained).forEach(alternatives::add);
    return best;
  }

  private static ObjectNode explained(Translation translation) {
    return TranslationJson.explained(translation).set("trees", Json.of(translation.trees()));
  }

  private void search(Context context) {
    Fields fields = Fields.of(context);
    boolean similar = fields.choice("by", List.of("words", "similarity")).equals("similarity");
    String text = similar ? fields.nonBlank("q") : fields.text("q", "");
    int limit = fields.number("limit", DEFAULT_EXAMPLES, 1, MAX_EXAMPLES);
    List<?> found =
        workers.read(
            () ->
                similar
                    ? base.similar(text, limit).stream().map(Api::withPercent).toList()
                    : base.search(text.isBlank() ? null : text, null, null, limit));
    Json.send(context, Json.of(found));
  }

  private static JsonNode withPercent(SimilarExample similar) {
    return ((ObjectNode) Json.of(similar.example())).put("percent", similar.percent());
  }

  private void add(Context context) {
    Fields fields = Fields.of(context);
    String source = fields.nonBlank("source");
    String target = fields.nonBlank("target");
    int id = workers.write(() -> base.add(source, target));
    context.status(HttpStatus.CREATED).header("Location", "/api/examples/" + id);
    Json.send(context, Json.object().put("id", id));
  }

  private void show(Context context) {
    int id = id(context);
    Json.send(context, Json.of(base.example(id).orElseThrow(() -> noSuchExample(context))));
  }

  private void remove(Context context) {
    int id = id(context);
    if (!workers.write(() -> base.remove(id))) {
      throw noSuchExample(context);
    }
    Json.send(context, Json.object().put("removed", 1));
  }

  private static int id(Context context) {
    String digits = context.pathParam("id");
    if (!digits.matches("\\d{1,9}")) {
      throw noSuchExample(context);
    }
    return Integer.parseInt(digits);
  }

  private static Refusal noSuchExample(Context context) {
    return new Refusal(HttpStatus.NOT_FOUND, "there is no example " + context.pathParam("id"));
  }
}
