package org.precedent.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRouting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.SimilarExample;
import org.precedent.Statistics;
import org.precedent.Translation;
import org.precedent.Translator;
import org.precedent.decoding.EngineChoice;
import org.precedent.decoding.UntrainedException;
import org.precedent.draft.Draft;
import org.precedent.draft.DraftJson;
import org.precedent.project.review.Advice;
import org.precedent.text.message.Message;

/** Our own API, which the workbench uses. {@code api/openapi.json} describes it. */
final class Api {
  private static final int DEFAULT_EXAMPLES = 20;
  private static final int MAX_EXAMPLES = 200;

  private final LanguagePairs pairs;
  private final Workers workers;

  /**
   * A project gets a new translator when its settings change, and the former one is then let go.
   */
  private final Cache<Translator, Map<String, Translator>> engines =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();

  Api(LanguagePairs pairs, Workers workers) {
    this.pairs = pairs;
    this.workers = workers;
  }

  /** Each engine with its default settings, under the name that {@code compare} gives it. */
  private Map<String, Translator> engines(ServedStore store) {
    Translator plain =
        store
            .translator()
            .withMatch(EngineChoice.DEFAULT.match())
            .withRerank(EngineChoice.DEFAULT.rerank())
            .withBeam(0)
            .without(List.of());
    Map<String, Translator> named = new LinkedHashMap<>();
    for (String engine : Translator.engines()) {
      named.put(engine, plain.withEngine(engine));
      if (engine.equals("tsc")) {
        named.put("tsc/greedy", plain.withEngine(engine).withMatch("greedy"));
      }
    }
    return engines.get(store.translator(), same -> named);
  }

  private ExampleBase base(Context context) {
    return pairs.chosen(Fields.of(context)).base();
  }

  void route(JavalinDefaultRouting routes) {
    routes.get("/api/status", this::status);
    routes.post("/api/translate", this::translate);
    routes.get("/api/examples", this::search);
    routes.post("/api/examples", this::add);
    routes.get("/api/examples/{id}", this::show);
    routes.delete("/api/examples/{id}", this::remove);
    routes.get("/api/tscs", this::tscs);
  }

  private void status(Context context) {
    ServedStore store = pairs.chosen(Fields.of(context));
    Statistics statistics = store.base().statistics();
    ObjectNode answer = Json.object();
    answer.set("source", pairs.describe(store.source()));
    answer.set("target", pairs.describe(store.target()));
    answer.put("examples", statistics.examples()).put("revision", statistics.revision());
    answer.set("engines", Json.of(engines(store).keySet()));
    ArrayNode targets = answer.putArray("targets");
    pairs.all().forEach(served -> targets.add(pairs.describe(served.target())));
    Json.send(context, answer);
  }

  private void translate(Context context) {
    Fields fields = Fields.of(context);
    String text = fields.text("text");
    int count = 1 + fields.alternatives();
    ServedStore store = pairs.chosen(fields);
    Map<String, Translator> named = engines(store);
    boolean usual = fields.text("engine", "").isEmpty();
    Translator chosen =
        usual
            ? store.translator()
            : Objects.requireNonNull(
                named.get(fields.choice("engine", List.copyOf(named.keySet()))));
    Message message = store.request(text).message();
    ObjectNode answer;
    try {
      answer = workers.read(() -> withAlternatives(chosen.translate(message, count)));
    } catch (UntrainedException e) {
      throw e.naming(store.base().folder());
    }
    if (usual && store.drafter().asksOutside()) {
      Draft draft = workers.read(() -> store.draft(text));
      if (draft.origin().isOutside()) {
        answer.set("outside", DraftJson.of(draft));
      }
    }
    Json.send(context, answer);
  }

  private static ObjectNode withAlternatives(List<Translation> translations) {
    ObjectNode best = Advice.explained(translations.get(0));
    ArrayNode alternatives = best.putArray("alternatives");
    translations.stream().skip(1).map(Advice::explained).forEach(alternatives::add);
    return best;
  }

  private void search(Context context) {
    Fields fields = Fields.of(context);
    boolean similar = fields.choice("by", List.of("words", "similarity")).equals("similarity");
    String text = similar ? fields.nonBlank("q") : fields.text("q", "");
    int limit = fields.number("limit", DEFAULT_EXAMPLES, 1, MAX_EXAMPLES);
    ExampleBase base = base(context);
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

  private void tscs(Context context) {
    Fields fields = Fields.of(context);
    String words = condition(fields, "q");
    String head = condition(fields, "head");
    String tag = condition(fields, "pos");
    int limit = fields.number("limit", DEFAULT_EXAMPLES, 1, MAX_EXAMPLES);
    ExampleBase base = base(context);
    Json.send(context, Json.of(workers.read(() -> base.tscs(words, head, tag, limit))));
  }

  /** A form sends the fields that were left blank too, and those ask for nothing. */
  private static @Nullable String condition(Fields fields, String name) {
    String text = fields.text(name, "").strip();
    return text.isEmpty() ? null : text;
  }

  private void add(Context context) {
    Fields fields = Fields.of(context);
    String source = fields.nonBlank("source");
    String target = fields.nonBlank("target");
    int id = workers.write(() -> pairs.chosen(fields).correct(source, target));
    context.status(HttpStatus.CREATED).header("Location", "/api/examples/" + id);
    Json.send(context, Json.object().put("id", id));
  }

  private void show(Context context) {
    int id = id(context);
    Json.send(
        context, Json.of(base(context).example(id).orElseThrow(() -> noSuchExample(context))));
  }

  private void remove(Context context) {
    int id = id(context);
    if (!workers.write(() -> pairs.chosen(Fields.of(context)).remove(id))) {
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
