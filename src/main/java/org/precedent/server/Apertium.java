package org.precedent.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRouting;
import java.util.Objects;

/**
 * The protocol of Apertium's server, at which OmegaT can be pointed. A failure is told inside the
 * answer, because OmegaT shows any HTTP error as "unable to connect".
 */
record Apertium(LanguagePairs pairs, Workers workers, Errors errors) {
  void route(JavalinDefaultRouting routes) {
    routes.get("/translate", this::answer);
  }

  /** Whether OmegaT sent a request. It always says whether to mark unknown words. */
  static boolean isOmegaT(Context context) {
    return context.method() == HandlerType.GET
        && context.path().matches("/+translate")
        && Objects.requireNonNullElse(context.queryString(), "").contains("&markUnknown=");
  }

  static void refuse(Context context, Refusal refusal) {
    ObjectNode answer =
        Json.object()
            .put("responseStatus", refusal.status().getCode())
            .put("responseDetails", refusal.getMessage())
            .putNull("responseData");
    Json.send(context.status(HttpStatus.OK), answer);
  }

  private void answer(Context context) {
    try {
      String translation = translate(Fields.of(context));
      ObjectNode answer = Json.object();
      answer.put("responseStatus", HttpStatus.OK.getCode()).putNull("responseDetails");
      answer.putObject("responseData").put("translatedText", translation);
      Json.send(context, answer);
    } catch (RuntimeException e) {
      refuse(context, errors.explain(e));
    }
  }

  private String translate(Fields fields) {
    String text = fields.text("q");
    String[] codes = fields.text("langpair").split("\\|", -1);
    if (codes.length != 2) {
      throw Refusal.badRequest("langpair must be two languages with | between them");
    }
    ServedStore store =
        pairs
            .find(codes[0], codes[1])
            .or(() -> pairs.find(widen(codes[0]), widen(codes[1])))
            .orElseThrow(() -> pairs.unsupported(codes[0], codes[1]));
    return workers.read(() -> store.translate(text, 0).get(0));
  }

  /** OmegaT sends no script, so its zh may well be a store's zh-Hant. */
  private String widen(String code) {
    return pairs.languages().stream()
        .filter(served -> served.code().equals(code))
        .findFirst()
        .map(served -> served.tag())
        .orElse(code);
  }
}
