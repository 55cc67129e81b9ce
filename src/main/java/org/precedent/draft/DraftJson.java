package org.precedent.draft;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.precedent.TranslationJson;
import org.precedent.formats.record.DraftOrigin;

/** A draft as programs get it, with those fields of a translation's JSON that it has. */
public final class DraftJson {
  private DraftJson() {}

  public static ObjectNode of(Draft draft) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("source", draft.message().text())
            .put("translation", draft.text())
            .put("engine", draft.origin().label())
            .put("outside", draft.origin().isOutside())
            .put("exact", draft.origin() == DraftOrigin.EXACT);
    if (draft.confidence() != null) {
      json.put("confidence", draft.confidence());
    }
    ArrayNode pieces = json.putArray("pieces");
    draft.pieces().forEach(piece -> TranslationJson.put(pieces.addObject(), piece));
    ArrayNode doubts = json.putArray("doubts");
    draft.doubts().forEach(doubt -> TranslationJson.put(doubts.addObject(), doubt));
    ArrayNode examples = json.putArray("examples");
    draft
        .examples()
        .forEach(
            (id, cited) ->
                examples
                    .addObject()
                    .put("id", id)
                    .put("source", cited.source())
                    .put("target", cited.target())
                    .put("provenance", cited.provenance().label()));
    return json;
  }
}
