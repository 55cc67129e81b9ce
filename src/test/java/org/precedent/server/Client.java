package org.precedent.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;

/** Sends requests byte for byte. Java's own client refuses a bare | in a URL, and a Host. */
record Client(URI server, Map<String, String> headers) {
  record Answer(int status, String head, String body) {
    JsonNode json() {
      assertThat(status).as(body).isBetween(200, 201);
      return parse(body);
    }

    /** The message of an answer that must have this status. */
    String error(int expected) {
      assertThat(status).as(body).isEqualTo(expected);
      return parse(body).required("error").textValue();
    }
  }

  Client(URI server) {
    this(server, Map.of("Host", server.getAuthority(), "Connection", "close"));
  }

  Client with(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(headers);
    more.put(name, value);
    return new Client(server, more);
  }

  Answer get(String target) {
    return send("GET", target, new byte[0]);
  }

  Answer delete(String target) {
    return send("DELETE", target, new byte[0]);
  }

  Answer post(String target, Map<String, ?> json) {
    return post(target, "application/json", Json.of(json).toString());
  }

  Answer postForm(String target, String form) {
    return post(target, "application/x-www-form-urlencoded", form);
  }

  Answer post(String target, String type, String body) {
    return with("Content-Type", type).send("POST", target, body.getBytes(UTF_8));
  }

  Answer send(String method, String target, byte[] body) {
    StringBuilder head = new StringBuilder(method + " " + target + " HTTP/1.1\r\n");
    headers.forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
    if (!headers.containsKey("Transfer-Encoding")) {
      head.append("Content-Length: " + body.length + "\r\n");
    }
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      socket.setSoTimeout(120_000);
      socket.getOutputStream().write((head + "\r\n").getBytes(UTF_8));
      socket.getOutputStream().write(body);
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Answer(Integer.parseInt(parts[0].split(" ")[1]), parts[0], parts[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  static JsonNode parse(String json) {
    try {
      return Json.MAPPER.readTree(json);
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + json, e);
    }
  }
}
