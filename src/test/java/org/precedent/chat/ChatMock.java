package org.precedent.chat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A chat completions server on a free port of loopback, which replies as a test tells it to. */
public final class ChatMock implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What the server received. */
  public record Request(String path, String authorization, JsonNode body) {
    public List<String> turns() {
      return body.findValuesAsText("content");
    }

    public String last() {
      return turns().get(turns().size() - 1);
    }
  }

  /** What the server sends back. */
  public record Reply(int status, String body, Map<String, String> headers) {
    public static Reply saying(String text) {
      return saying(text, "stop");
    }

    public static Reply saying(String text, String finishReason) {
      ObjectNode body = JSON.createObjectNode();
      ObjectNode choice = body.putArray("choices").addObject().put("finish_reason", finishReason);
      choice.putObject("message").put("role", "assistant").put("content", text);
      body.putObject("usage").put("prompt_tokens", 100).put("completion_tokens", 7);
      return new Reply(200, body.toString(), Map.of());
    }

    public static Reply error(int status, String message) {
      ObjectNode body = JSON.createObjectNode();
      body.putObject("error").put("message", message);
      return new Reply(status, body.toString(), Map.of());
    }

    public Reply with(String header, String value) {
      return new Reply(status, body, Map.of(header, value));
    }
  }

  /** A test's choice of the reply to each request. */
  public interface Script {
    Reply reply(Request request) throws InterruptedException;
  }

  public final List<Request> requests = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  private volatile Script script = request -> Reply.error(500, "no script");

  public ChatMock() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/v1";
  }

  /** A client that hardly pauses between its tries. */
  public ChatClient client(String key, Duration timeout) {
    return new ChatClient(
        ChatEndpoint.of(url(), "small", key), new ChatClient.Pace(4, timeout, Duration.ZERO));
  }

  /** Forgets the requests so far. */
  public void follow(Script next) {
    requests.clear();
    script = next;
  }

  /** Gives the replies in turn, and then the last for ever. */
  public void reply(Reply... replies) {
    follow(request -> replies[Math.min(requests.size(), replies.length) - 1]);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Request request =
          new Request(
              exchange.getRequestURI().toString(),
              exchange.getRequestHeaders().getFirst("Authorization"),
              JSON.readTree(exchange.getRequestBody()));
      requests.add(request);
      Reply reply = script.reply(request);
      byte[] body = reply.body().getBytes(UTF_8);
      reply.headers().forEach(exchange.getResponseHeaders()::add);
      exchange.sendResponseHeaders(reply.status(), body.length);
      exchange.getResponseBody().write(body);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
