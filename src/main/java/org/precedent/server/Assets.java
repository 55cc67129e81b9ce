package org.precedent.server;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.staticfiles.Location;
import java.util.Map;
import java.util.Objects;

/** The files that are served from the jar: the workbench, and the description of the API. */
final class Assets {
  private static final String WORKBENCH = "/workbench";
  private static final String DESCRIPTION = "/api/openapi.json";

  private Assets() {}

  static boolean has(String path) {
    return path.equals("/") || path.equals(DESCRIPTION) || path.startsWith(WORKBENCH + "/");
  }

  static void serve(JavalinConfig config) {
    config.staticFiles.add(
        files -> {
          files.hostedPath = WORKBENCH;
          files.directory = "/org/precedent/server" + WORKBENCH;
          files.location = Location.CLASSPATH;
          files.headers = Map.of("Cache-Control", "no-store");
        });
    config.router.mount(
        routes -> {
          routes.get("/", it -> send(it, "workbench/index.html", "text/html; charset=utf-8"));
          routes.get(DESCRIPTION, it -> send(it, "api/openapi.json", Json.TYPE));
        });
  }

  private static void send(Context context, String resource, String type) {
    context
        .contentType(type)
        .result(Objects.requireNonNull(Assets.class.getResourceAsStream(resource)));
  }
}
