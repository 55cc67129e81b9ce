package org.precedent.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRouting;
import org.precedent.Translator;
import org.precedent.text.Language;

/** The protocol of Apertium's server, at which OmegaT can be pointed. */
record Apertium(Translator translator, LanguagePair pair, Workers workers, Errors errors) {
  void route(JavalinDefaultRouting routes) {
    routes.get("/translate", this::answer);
  }

  /** A failure is told inside the answer: OmegaT takes an HTTP error for a missing server. */
  private void answer(Context context) {
    ObjectNode answer = Json.object();
    try {
      String translation = translate(Fields.of(context));
      answer.put("responseStatus", HttpStatus.OK.getCode()).putNull("responseDetails");
      answer.putObject("responseData").put("translatedText", translation);
    } catch (RuntimeException e) {
      Refusal refusal = errors.explain(e);
      answer
          .put("responseStatus", refusal.status().getCode())
          .put("responseDetails", refusal.getMessage())
          .putNull("responseData");
    }
    Json.send(context, answer);
  }

  private String translate(Fields fields) {
    String text = fields.text("q");
    String[] codes = fields.text("langpair").split("\\|", -1);
    if (codes.length != 2) {
      throw Refusal.badRequest("langpair must be two languages with | between them");
    }
    if (!pair.is(widen(codes[0], pair.source()), widen(codes[1], pair.target()))) {
      throw pair.unsupported(codes[0], codes[1]);
    }
    return workers.read(() -> translator.translate(text).text());
  }

  /** OmegaT sends no script, so its zh may well be a store's zh-Hant. */
  private static String widen(String code, Language served) {
    return code.equals(served.code()) ? served.tag() : code;
  }
}
