package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
  @TempDir Path folder;

  @Test
  void aServerThatCannotStartSaysWhy() throws IOException {
    Path missing = folder.resolve("nothing");
    assertThat(Run.of("serve", "--store", missing, "--host", "0.0.0.0").error(2))
        .contains("PRECEDENT_API_KEY");
    assertThat(
            Run.with(Map.of("PRECEDENT_API_KEY", "a b"), "", "serve", "--store", missing).error(2))
        .contains("API key may hold only");
    assertThat(Run.of("serve", "--store", missing, "--port", 70_000).error(2)).contains("65535");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();
      assertThat(Run.of("serve", "--store", DemoStore.SHARED, "--port", port).error(1))
          .contains("127.0.0.1:" + port, "--port");
    }
    Run untrained = Run.of("serve", "--store", DemoStore.SHARED, "--port", 0, "--engine", "hiero");
    assertThat(untrained.status()).isEqualTo(1);
    assertThat(untrained.err()).contains("precedent train --engine hiero");
  }

  @Test
  void sigtermFinishesACorrectionInFlight() throws IOException {
    Path store = DemoStore.copyInto(folder);
    Process server =
        Run.start("-Xlog:disable", "serve", "--store", store.toString(), "--port", "0");
    try {
      URI url = URI.create(server.inputReader().readLine().replace("Serving at ", ""));
      byte[] body = "q=Tom tuned the oboe.&s=汤姆调了双簧管。&source=en&target=zh".getBytes(UTF_8);
      String head =
          ("POST /suggest?" + url.getQuery() + " HTTP/1.1\r\n")
              + "Host: localhost\r\nExpect: 100-continue\r\n"
              + ("Content-Length: " + body.length + "\r\n\r\n");
      try (Socket socket = new Socket(url.getHost(), url.getPort())) {
        socket.setSoTimeout(120_000);
        BufferedReader in =
            new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        socket.getOutputStream().write(head.getBytes(UTF_8));
        assertThat(in.readLine()).contains("100 Continue");
        socket.getOutputStream().write(body);
        server.toHandle().destroy();
        assertThat(in.lines()).contains("HTTP/1.1 200 OK");
      }
      assertThat(server.onExit().join().exitValue()).isEqualTo(143);
    } finally {
      server.destroyForcibly();
    }
    assertThat(Run.of("query", "--store", store, "oboe").result()).contains("双簧管");
  }

  @Test
  void helpLoadsNoHttpServer() throws IOException {
    List<String> loaded =
        Run.start("-verbose:class", "serve", "--help").inputReader().lines().toList();
    assertThat(loaded)
        .anyMatch(line -> line.contains(ServeCommand.class.getName()))
        .noneMatch(line -> line.contains("io.javalin") || line.contains("org.eclipse.jetty"));
  }
}
