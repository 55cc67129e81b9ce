package org.precedent.server;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HttpResponseException;
import io.javalin.router.JavalinDefaultRouting;
import io.javalin.util.JavalinException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.precedent.ExamplePair;
import org.precedent.Translator;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.review.Review;

/**
 * Serves stores over HTTP, one for each language pair. Call {@link #listen}, then {@link #warmUp}.
 */
public final class Server implements AutoCloseable {
  /** Two protocols put the text into the URL, where a character can take nine bytes. */
  private static final int MAX_HEADER_BYTES = 9 * Fields.MAX_CHARACTERS + 8192;

  private static final int WARM_UP_SENTENCES = 20;
  private static final int WARM_UP_CHARACTERS = 100;

  private final LanguagePairs pairs;
  private final Review review;
  private final ServerOptions options;
  private final String key;
  private final Workers workers;
  private final Errors errors;
  private final Javalin http;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  private Server(List<ServedStore> stores, Review review, ServerOptions options, Progress log) {
    pairs = new LanguagePairs(List.copyOf(stores));
    this.review = review;
    this.options = options;
    key =
        options.apiKey().isEmpty()
            ? UUID.randomUUID().toString().replace("-", "")
            : options.apiKey();
    workers = new Workers(options.threads(), options.timeout());
    errors = new Errors(log);
    http = Javalin.create(this::configure);
  }

  /**
   * Starts to take requests. Those that need the models wait for {@link #warmUp}.
   *
   * @param stores at least one; the first answers requests that name no language
   * @param review the files under review; it is closed with the server
   * @param log hears of internal errors
   * @throws PrecedentException if the address cannot be used
   */
  public static Server listen(
      List<ServedStore> stores, Review review, ServerOptions options, Progress log) {
    Server server = new Server(stores, review, options, log);
    try {
      server.http.start();
    } catch (JavalinException e) {
      server.workers.close();
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new PrecedentException(
          "cannot listen on %s (%s); choose another --port or --host"
              .formatted(options, cause.getMessage()),
          e);
    }
    return server;
  }

  private void configure(JavalinConfig config) {
    config.showJavalinBanner = false;
    config.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    // OmegaT appends /translate to its server's address, even after a final slash.
    config.router.treatMultipleSlashesAsSingleSlash = true;
    config.http.disableCompression();
    config.jetty.modifyHttpConfiguration(jetty -> jetty.setRequestHeaderSize(MAX_HEADER_BYTES));
    config.jetty.modifyServer(jetty -> jetty.setErrorHandler(errors));
    config.jetty.addConnector(
        (jetty, settings) -> {
          ServerConnector connector =
              new ServerConnector(jetty, new HttpConnectionFactory(settings));
          connector.setHost(options.address().getHostAddress());
          connector.setPort(options.port());
          return connector;
        });
    config.router.mount(this::route);
    Assets.serve(config);
  }

  private void route(JavalinDefaultRouting routes) {
    routes.before(new Guard(options, key));
    routes.exception(Exception.class, errors::answer);
    routes.exception(HttpResponseException.class, errors::answer);
    new LibreTranslate(pairs, workers, !options.apiKey().isEmpty()).route(routes);
    new TmServer(pairs).route(routes);
    new Apertium(pairs, workers, errors).route(routes);
    new Api(pairs, workers).route(routes);
    new ReviewApi(review, pairs, workers).route(routes);
  }

  /**
   * Loads the first store's models and runs them on a few sentences, then lets the waiting requests
   * through. The other stores load when they are first asked.
   *
   * @throws PrecedentException if the engine cannot be used; it names the remedy
   */
  public void warmUp() {
    try {
      Translator translator = pairs.first().translator();
      translator.prepare();
      for (ExamplePair example : pairs.first().base().search(null, null, null, WARM_UP_SENTENCES)) {
        // A stored source would only be looked up, so it is cut short.
        String source = example.source();
        int length = Math.min(WARM_UP_CHARACTERS, source.codePointCount(0, source.length()) - 1);
        translator.translate(source.substring(0, source.offsetByCodePoints(0, length)));
      }
    } finally {
      workers.open();
    }
  }

  /** Lets requests through without {@link #warmUp}, for stores that may still have to learn. */
  public void open() {
    workers.open();
  }

  /** Where the workbench is. */
  public URI uri() {
    InetAddress address = options.address();
    String host = address.getHostAddress();
    String literal = address instanceof Inet6Address ? "[" + host + "]" : host;
    return URI.create("http://" + literal + ":" + http.port() + "/");
  }

  /** The address to give the user. It holds the key if the server has made that itself. */
  public URI invitation() {
    return options.apiKey().isEmpty() ? uri().resolve("?key=" + key) : uri();
  }

  /** Returns when {@link #close} has ended. */
  public void awaitClose() {
    closed.join();
  }

  /** Takes no more requests, finishes those in flight, and stops. */
  @Override
  public synchronized void close() {
    if (closed.isDone()) {
      return;
    }
    try {
      workers.open();
      // The body, the turn to write and another process's write may each take the whole limit.
      http.jettyServer().server().setStopTimeout(3 * options.timeout().toMillis());
      http.stop();
      review.close();
    } finally {
      workers.close();
      closed.complete(true);
    }
  }
}
