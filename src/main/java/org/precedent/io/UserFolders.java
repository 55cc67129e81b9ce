package org.precedent.io;

import java.nio.file.Path;
import java.util.Map;

/**
 * Where one user's files live outside any store.
 *
 * @param cache for files that can be made again at any time
 * @param data for what the user installed
 */
public record UserFolders(Path cache, Path data) {
  /** The folders of the user who runs this process. */
  public static UserFolders current() {
    return of(System.getenv());
  }

  /** Both are $PRECEDENT_HOME if that is set, and otherwise follow the XDG convention. */
  static UserFolders of(Map<String, String> environment) {
    String own = environment.getOrDefault("PRECEDENT_HOME", "");
    if (!own.isEmpty()) {
      return new UserFolders(Path.of(own), Path.of(own));
    }
    Path home = absolute(environment, "HOME", Path.of(System.getProperty("user.home")));
    return new UserFolders(
        absolute(environment, "XDG_CACHE_HOME", home.resolve(".cache")).resolve("precedent"),
        absolute(environment, "XDG_DATA_HOME", home.resolve(".local/share")).resolve("precedent"));
  }

  private static Path absolute(Map<String, String> environment, String name, Path otherwise) {
    Path path = Path.of(environment.getOrDefault(name, ""));
    return path.isAbsolute() ? path : otherwise;
  }
}
