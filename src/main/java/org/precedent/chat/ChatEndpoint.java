package org.precedent.chat;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;
import org.precedent.io.PrecedentException;

/**
 * Where a language model is served.
 *
 * @param address that to which requests are posted
 * @param model its name on the server; empty for a server that has only one
 * @param key the secret that the server wants, or an empty string
 */
public record ChatEndpoint(URI address, String model, String key) {
  private static final String PATH = "/chat/completions";
  private static final int HIGHEST_PORT = 65_535;

  /** What a header can carry. Java's own complaint about any other value would quote it. */
  private static final Pattern KEY = Pattern.compile("[!-~]*");

  public ChatEndpoint {
    if (!KEY.matcher(key).matches()) {
      throw new PrecedentException(
          "PRECEDENT_LLM_KEY has a space or a character that no key has; copy it again");
    }
  }

  /**
   * Reads an address such as {@code http://localhost:11434/v1}.
   *
   * @throws PrecedentException if it is none. The message never quotes it, as it may hold a secret
   */
  public static ChatEndpoint of(String url, String model, String key) {
    URI base;
    try {
      base = new URI(url.strip());
    } catch (URISyntaxException e) {
      throw notAnAddress();
    }
    if (base.getHost() == null
        || base.getPort() > HIGHEST_PORT
        || !String.valueOf(base.getScheme()).matches("(?i)https?")) {
      throw notAnAddress();
    }
    if (base.getRawUserInfo() != null) {
      throw new PrecedentException(
          "the model's address has a user or a password; put the key in PRECEDENT_LLM_KEY");
    }
    String path = base.getRawPath().replaceFirst("(" + PATH + ")?/*$", "") + PATH;
    String query = base.getRawQuery() == null ? "" : "?" + base.getRawQuery();
    return new ChatEndpoint(
        URI.create(base.getScheme() + "://" + base.getRawAuthority() + path + query),
        model.strip(),
        key.strip());
  }

  private static PrecedentException notAnAddress() {
    return new PrecedentException(
        "the model's address is not a URL; give one such as http://localhost:11434/v1");
  }

  /** A server's words without the key, which some servers quote when they refuse it. */
  String withoutKey(String text) {
    String query = address.getRawQuery();
    String shown = query == null || query.isEmpty() ? text : text.replace(query, "[query]");
    return key.isEmpty() ? shown : shown.replace(key, "[key]");
  }

  /** The address without its query, which may hold a secret too. */
  @Override
  public String toString() {
    return address.getScheme() + "://" + address.getRawAuthority() + address.getRawPath();
  }
}
