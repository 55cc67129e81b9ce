package org.precedent.server;

import io.javalin.http.Context;
import io.javalin.router.JavalinDefaultRouting;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** The files that are served from the jar: the workbench, and the description of the API. */
final class Assets {
  private static final List<String> PATHS =
      List.of(
          "/",
          "/api/openapi.json",
          "/workbench/icon.svg",
          "/workbench/page.css",
          "/workbench/evidence.css",
          "/workbench/main.js",
          "/workbench/api.js",
          "/workbench/dom.js",
          "/workbench/diagrams.js",
          "/workbench/derivation.js",
          "/workbench/translate.js",
          "/workbench/examples.js",
          "/workbench/tscs.js",
          "/workbench/engines.js",
          "/workbench/doubts.js",
          "/workbench/unsaved.js",
          "/workbench/review/review.css",
          "/workbench/review/view.js",
          "/workbench/review/session.js",
          "/workbench/review/toolbar.js",
          "/workbench/review/keys.js",
          "/workbench/review/uploads.js",
          "/workbench/review/query.js",
          "/workbench/review/origin.js",
          "/workbench/review/languages.js",
          "/workbench/review/concordance.js",
          "/workbench/review/terms.js",
          "/workbench/review/findings.js",
          "/workbench/review/list.js",
          "/workbench/review/editor.js",
          "/workbench/review/advice.js",
          "/workbench/review/sheet.js",
          "/workbench/review/row.js",
          "/workbench/review/differences.js");

  private Assets() {}

  static boolean has(String path) {
    return PATHS.contains(path);
  }

  static void route(JavalinDefaultRouting routes) {
    for (String path : PATHS) {
      String resource = path.equals("/") ? "workbench/index.html" : path.substring(1);
      routes.get(path, context -> send(context, resource));
    }
  }

  private static void send(Context context, String resource) throws IOException {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(resource))) {
      context.contentType(type(resource)).result(in.readAllBytes());
    }
  }

  private static String type(String resource) {
    return switch (resource.substring(resource.lastIndexOf('.') + 1)) {
      case "html" -> "text/html; charset=utf-8";
      case "css" -> "text/css; charset=utf-8";
      case "js" -> "text/javascript; charset=utf-8";
      case "svg" -> "image/svg+xml";
      default -> Json.TYPE;
    };
  }
}
