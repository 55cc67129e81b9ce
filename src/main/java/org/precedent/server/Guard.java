package org.precedent.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides who is answered, and tells browsers to take no answer for more than it is.
 *
 * @param key the user's, which guards nearly everything; or else one that the server has made,
 *     which guards every change and every file, and leaves translation open to this machine
 */
record Guard(ServerOptions options, String key) implements Handler {
  private static final Pattern LOOPBACK =
      Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1\\])(:\\d+)?");

  /** The values of Sec-Fetch-Site from our own page, from the address bar, and from no browser. */
  private static final Set<String> OWN_SITE = Set.of("same-origin", "none", "");

  /** With Trusted Types, even a mistake in our scripts cannot turn a string into markup. */
  private static final String POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  /** What may be posted without a key that the server has made. None of it changes anything. */
  private static final Set<String> TRANSLATING = Set.of("/translate", "/detect", "/api/translate");

  @Override
  public void handle(Context context) {
    context
        .header("Content-Security-Policy", POLICY)
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "same-origin")
        .header("Cache-Control", "no-store");
    checkHost(context);
    // These files hold nothing of the store, and a link from anywhere may lead to them.
    if (Assets.has(context.path())) {
      return;
    }
    checkOrigin(context);
    // A large body is taken only from a client that has shown its key in the header.
    boolean large = context.path().startsWith(ReviewApi.PATH) && isKey(authorization(context));
    Fields fields =
        Fields.read(context, options.timeout(), large ? ReviewApi.MAX_BYTES : Body.MAX_BYTES);
    if (needsKey(context)) {
      checkKey(context, fields);
    }
  }

  /** The router ignores doubled and final slashes, so this must too. */
  private boolean needsKey(Context context) {
    String path = context.path().replaceAll("/+", "/").replaceFirst("(?<=.)/$", "");
    if (!options.apiKey().isEmpty()) {
      return !LibreTranslate.OPEN_PATHS.contains(path);
    }
    return (context.method() == HandlerType.GET || context.method() == HandlerType.HEAD)
        ? path.startsWith("/api/review")
        : !TRANSLATING.contains(path);
  }

  /** Anyone can point a name of theirs at loopback. With a key, that gains them nothing. */
  private void checkHost(Context context) {
    if (options.apiKey().isEmpty() && !LOOPBACK.matcher(header(context, "Host")).matches()) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "this Host is not allowed; use localhost or 127.0.0.1, or start with an API key");
    }
  }

  private static void checkOrigin(Context context) {
    String origin = header(context, "Origin");
    String host = header(context, "Host");
    boolean own =
        origin.isEmpty() || origin.equals("http://" + host) || origin.equals("https://" + host);
    if (!own || !OWN_SITE.contains(header(context, "Sec-Fetch-Site"))) {
      throw new Refusal(HttpStatus.FORBIDDEN, "pages from other origins may not use this server");
    }
  }

  private void checkKey(Context context, Fields fields) {
    if (Stream.of(authorization(context), fields.text("api_key", ""), fields.text("key", ""))
        .noneMatch(this::isKey)) {
      context.header("WWW-Authenticate", "Bearer");
      throw new Refusal(
          HttpStatus.UNAUTHORIZED,
          options.apiKey().isEmpty()
              ? "this needs the key in the address that the server printed"
              : "the API key is missing or wrong");
    }
  }

  private boolean isKey(String given) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), key.getBytes(UTF_8));
  }

  /** A bearer token, or the password of a URL: Weblate has no field for a tmserver's key. */
  private static String authorization(Context context) {
    String header = Objects.requireNonNullElse(context.header("Authorization"), "");
    String credentials = header.substring(header.indexOf(' ') + 1).strip();
    if (!header.toLowerCase(Locale.ROOT).startsWith("basic ")) {
      return credentials;
    }
    try {
      String userAndPassword = new String(Base64.getDecoder().decode(credentials), UTF_8);
      return userAndPassword.substring(userAndPassword.indexOf(':') + 1);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private static String header(Context context, String name) {
    return Objects.requireNonNullElse(context.header(name), "").toLowerCase(Locale.ROOT);
  }
}
