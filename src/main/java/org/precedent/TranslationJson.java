package org.precedent;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A translation as programs get it. The manual of the command line describes the fields. */
public final class TranslationJson {
  private TranslationJson() {}

  /** The translation with its score, confidence, features and pieces. */
  public static ObjectNode of(Translation translation) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("source", translation.source())
            .put("translation", translation.text())
            .put("engine", translation.engine())
            .put("score", translation.score())
            .put("confidence", translation.confidence())
            .put("exact", translation.isExact());
    putAll(json.putObject("features"), translation.features());
    ArrayNode pieces = json.putArray("pieces");
    translation
        .pieces()
        .forEach(piece -> put(cite(pieces.addObject(), translation, piece.example()), piece));
    ArrayNode doubts = json.putArray("doubts");
    translation.doubts().forEach(doubt -> put(doubts.addObject(), doubt));
    return json;
  }

  /** The same, with the features' weights, the matched forest and the cited examples. */
  public static ObjectNode explained(Translation translation) {
    ObjectNode json = of(translation);
    putAll(json.putObject("weights"), translation.weights());
    addAll(json.putArray("steps"), translation.steps());
    ArrayNode examples = json.putArray("examples");
    translation
        .examples()
        .forEach(
            (id, pair) ->
                cite(examples.addObject(), translation, id)
                    .put("id", id)
                    .put("source", pair.getKey())
                    .put("target", pair.getValue()));
    return json;
  }

  private static ObjectNode cite(ObjectNode json, Translation translation, int example) {
    return json.put("background", translation.isBackground(example))
        .put("provenance", translation.provenance(example).map(Provenance::label).orElse(null));
  }

  /** Gives an object the fields of a piece. */
  public static void put(ObjectNode json, Piece piece) {
    json.put("source", piece.source())
        .put("sourceStart", piece.sourceStart())
        .put("sourceEnd", piece.sourceEnd())
        .put("target", piece.target())
        .put("targetStart", piece.targetStart())
        .put("targetEnd", piece.targetEnd())
        .put("kind", piece.kind().name().toLowerCase(Locale.ROOT))
        .put("example", idOrNull(piece.example()));
  }

  /** Gives an object the fields of a doubt. */
  public static void put(ObjectNode json, Doubt doubt) {
    json.put("kind", doubt.kind().label())
        .put("source", doubt.source())
        .put("sourceStart", doubt.sourceStart())
        .put("sourceEnd", doubt.sourceEnd())
        .put("target", doubt.target())
        .put("targetStart", doubt.targetStart())
        .put("targetEnd", doubt.targetEnd());
  }

  private static void addAll(ArrayNode array, List<Step> steps) {
    for (Step step : steps) {
      ObjectNode json =
          array
              .addObject()
              .put("label", step.label())
              .put("start", step.start())
              .put("end", step.end())
              .put("source", step.source())
              .put("target", step.target())
              .put("kind", step.kind())
              .put("example", idOrNull(step.example()));
      putAll(json.putObject("features"), step.features());
      addAll(json.putArray("children"), step.children());
    }
  }

  private static void putAll(ObjectNode json, Map<String, Double> values) {
    values.forEach(json::put);
  }

  private static @Nullable Integer idOrNull(int example) {
    return example == 0 ? null : example;
  }
}
