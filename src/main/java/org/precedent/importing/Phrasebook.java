package org.precedent.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.precedent.formats.Position;
import org.precedent.formats.TextPair;
import org.precedent.io.Digest;
import org.precedent.text.Language;

/**
 * The interface strings that ship with Precedent, in one language. They supply the common words and
 * constructions that a team's memory lacks. {@code phrasebook/README.md} describes the files.
 */
public final class Phrasebook {
  private static final String RESOURCE = "/org/precedent/phrasebook";
  private static final int VERSION_DIGITS = 12;

  /** The UTF-8 of each part, by its name, such as {@code phrasebook/de/basics.tsv}. */
  private final SortedMap<String, byte[]> parts;

  Phrasebook(SortedMap<String, byte[]> parts) {
    this.parts = parts;
  }

  /** Whether projects use the phrasebook, as they do unless PRECEDENT_PHRASEBOOK is off. */
  public static boolean isEnabled() {
    return !"off".equalsIgnoreCase(System.getenv("PRECEDENT_PHRASEBOOK"));
  }

  /** The tags of the languages that have a phrasebook. */
  public static List<String> languages() {
    return inResources(root -> folders(root).stream().map(Phrasebook::name).toList());
  }

  /** The phrasebook from English into a language, if there is one. */
  public static Optional<Phrasebook> of(Language source, Language target) {
    if (!source.isEnglish()) {
      return Optional.empty();
    }
    return inResources(
        root ->
            folders(root).stream()
                .filter(folder -> serves(Language.of(name(folder)), target))
                .max(Comparator.comparingInt(folder -> name(folder).length()))
                .map(Phrasebook::read));
  }

  /** One for a region, as Brazil's is, serves no other. The rest serve all who share the script. */
  private static boolean serves(Language book, Language target) {
    boolean regional = !Locale.forLanguageTag(book.tag()).getCountry().isEmpty();
    return regional ? book.equals(target) : book.matches(target);
  }

  /** Changes whenever a pair does. */
  public String version() {
    return Digest.of(
        parts.entrySet().stream().map(part -> part.getKey() + " " + checksum(part.getValue())),
        VERSION_DIGITS);
  }

  /** Every sync asks for the version, and this is far quicker than a digest of all the text. */
  private static long checksum(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return checksum.getValue();
  }

  public List<TextPair> pairs() {
    List<TextPair> pairs = new ArrayList<>();
    parts.forEach(
        (name, bytes) -> {
          int number = 0;
          for (String line : new String(bytes, UTF_8).lines().toList()) {
            Position position = new Position(name, ++number);
            String[] sides = line.split("\t", -1);
            if (sides.length != 2) {
              throw position.error("write the English, one tab and the translation");
            }
            pairs.add(new TextPair(sides[0], sides[1], position));
          }
        });
    return pairs;
  }

  private static Phrasebook read(Path folder) {
    SortedMap<String, byte[]> parts = new TreeMap<>();
    try {
      for (Path file : children(folder)) {
        if (name(file).endsWith(".tsv")) {
          parts.put("phrasebook/" + name(folder) + "/" + name(file), Files.readAllBytes(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Phrasebook(parts);
  }

  /** Runs {@code reader} on the phrasebook's folder, which is in a jar or among loose classes. */
  private static <T> T inResources(Function<Path, T> reader) {
    URL folder = Objects.requireNonNull(Phrasebook.class.getResource(RESOURCE));
    try {
      if (!(folder.openConnection() instanceof JarURLConnection entry)) {
        return reader.apply(Path.of(folder.toURI()));
      }
      try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
        return reader.apply(jar.getPath(RESOURCE));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read " + folder, e);
    }
  }

  private static List<Path> folders(Path root) {
    return children(root).stream().filter(Files::isDirectory).toList();
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
