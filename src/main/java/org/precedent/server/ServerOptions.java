package org.precedent.server;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import org.precedent.io.PrecedentException;

/**
 * Where a server listens and whom it answers.
 *
 * @param port 0 for any that is free
 * @param apiKey what clients must send; if it is empty, which only a loopback address allows, the
 *     server makes a key that guards its changes and its files
 * @param timeout how long a body may take to arrive, and then how long the work on it may take
 * @param threads how many texts are translated at once
 */
public record ServerOptions(
    InetAddress address, int port, String apiKey, Duration timeout, int threads) {
  public ServerOptions {
    if (port < 0 || port > 65_535) {
      throw new PrecedentException("the port is " + port + "; give one from 0 to 65535");
    }
    // OmegaT puts the key into a URL without escaping it.
    if (!apiKey.matches("[A-Za-z0-9._~-]*")) {
      throw new PrecedentException("an API key may hold only ASCII letters, digits and . _ ~ -");
    }
    if (apiKey.isEmpty() && !address.isLoopbackAddress()) {
      throw new PrecedentException(
          "other machines could reach "
              + address.getHostAddress()
              + ", so it needs an API key; set PRECEDENT_API_KEY or give --api-key");
    }
  }

  /** The address of a host name or a literal address. */
  public static InetAddress addressOf(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new PrecedentException("\"" + host + "\" is no address; give one of this machine", e);
    }
  }

  @Override
  public String toString() {
    return address.getHostAddress() + ":" + port;
  }
}
