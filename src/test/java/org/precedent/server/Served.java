package org.precedent.server;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.precedent.ExampleBase;
import org.precedent.cli.DemoStore;
import org.precedent.draft.Drafter;
import org.precedent.io.Progress;
import org.precedent.project.review.Review;

/** A real server on loopback, over a copy of the store of {@code examples/}. */
record Served(Path store, Server server) implements AutoCloseable {
  static final Duration PATIENT = Duration.ofMinutes(2);

  static Served warm(Path folder, String apiKey) throws IOException {
    Served served = cold(folder, apiKey, PATIENT);
    served.server.warmUp();
    return served;
  }

  static Served cold(Path folder, String apiKey, Duration timeout) throws IOException {
    return over(DemoStore.copyInto(folder), folder, apiKey, timeout);
  }

  /** A second server, without a key, that finds what this one has left in the folder. */
  Served restarted(Path folder) {
    return over(store, folder, "", PATIENT);
  }

  private static Served over(Path store, Path folder, String apiKey, Duration timeout) {
    ExampleBase base = ExampleBase.open(store);
    ServerOptions options =
        new ServerOptions(InetAddress.getLoopbackAddress(), 0, apiKey, timeout, 2);
    List<ServedStore> stores = List.of(ServedStore.of(Drafter.of(base)));
    Review review = new Review(folder.resolve("review"), Progress.SILENT).takingDrops(stores);
    return new Served(store, Server.listen(stores, review, options, Progress.SILENT));
  }

  /** A client with the key that the server has made, if it has made one. */
  Client client() {
    String query = server.invitation().getQuery();
    return query == null
        ? stranger()
        : stranger().with("Authorization", "Bearer " + query.replace("key=", ""));
  }

  Client stranger() {
    return new Client(server.uri());
  }

  /** Another handle on the store, as a command in another process has. */
  ExampleBase elsewhere() {
    return ExampleBase.open(store);
  }

  @Override
  public void close() {
    server.close();
  }
}
