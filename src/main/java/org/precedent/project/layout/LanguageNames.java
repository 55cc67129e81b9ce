package org.precedent.project.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.precedent.formats.FileNames;
import org.precedent.text.Language;

/** Reads the languages in the paths of one project, and names the files of new languages. */
final class LanguageNames {
  /** How many folders above a file may name its language, as in de/LC_MESSAGES/app.po. */
  private static final int FOLDERS = 4;

  /**
   * Codes of languages that more often stand for a country: Taiwan, Korea, China or Switzerland,
   * Sweden and Estonia.
   */
  private static final Set<String> OF_COUNTRIES = Set.of("tw", "kr", "ch", "se", "ee");

  /** The files that a program loads under whatever names it likes, and not its platform. */
  private static final Pattern FREELY_NAMED =
      Pattern.compile("\\.(?:jsonc?|ya?ml|toml|php|[cm]?js|ts)$");

  private final Map<String, Language> codes;
  private final Map<List<Object>, Optional<Language>> known = new HashMap<>();

  LanguageNames(Map<String, Language> codes) {
    this.codes = codes;
  }

  /** Every reading of an absolute path, those nearest to the file first. */
  List<Named> in(Path file) {
    List<Named> readings = new ArrayList<>();
    Path folder = file.getParent();
    String fileName = String.valueOf(file.getFileName());
    boolean android = FileNames.extension(fileName).equals("xml");
    if (folder != null && !android) {
      inFileName(folder, fileName).ifPresent(readings::add);
    }
    for (int level = 0; level < (android ? 1 : FOLDERS) && folder != null; level++) {
      Path above = folder.getParent();
      if (above != null) {
        inFolderName(above, String.valueOf(folder.getFileName()), folder.relativize(file))
            .filter(reading -> reading.naming().isAndroid() == android)
            .ifPresent(readings::add);
      }
      folder = above;
    }
    return readings;
  }

  /** The file of a new language, beside those that have some names. */
  Path path(Naming naming, List<String> names, Language language) {
    return naming.path(
        codes.keySet().stream()
            .filter(code -> language.equals(codes.get(code)) && !naming.isAndroid())
            .min(Comparator.naturalOrder())
            .orElseGet(() -> naming.spelling(names).write(language)));
  }

  private Optional<Named> inFolderName(Path above, String folder, Path rest) {
    if (folder.startsWith(Naming.ANDROID)) {
      return read(new Naming(above, Naming.ANDROID, "", rest.toString()), folder, Spelling.ANDROID);
    }
    return folder.endsWith(Naming.APPLE)
        ? read(new Naming(above, "", Naming.APPLE, rest.toString()), folder, Spelling.SCRIPT)
        : read(new Naming(above, "", "", rest.toString()), folder, Spelling.WEB);
  }

  /** The language ends a part between dots. The last such part has it, and as long as can be. */
  Optional<Named> inFileName(Path folder, String name) {
    // Spring's application-it.properties is a profile; Java's bundles have an underscore.
    String separators = name.endsWith(".properties") ? "_." : "_.-";
    for (int end = name.lastIndexOf('.'); end > 0; end = name.lastIndexOf('.', end - 1)) {
      for (int start = 0; start < end; start++) {
        if (start == 0 || separators.indexOf(name.charAt(start - 1)) >= 0) {
          Naming naming = new Naming(folder, name.substring(0, start), name.substring(end), "");
          Optional<Named> reading = read(naming, name, Spelling.WEB);
          if (reading.isPresent()) {
            return reading;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Named> read(Naming naming, String whole, Spelling spelling) {
    String name =
        whole.substring(naming.prefix().length(), whole.length() - naming.suffix().length());
    if (codes.containsKey(name)) {
      return Optional.of(new Named(naming, name, codes.get(name)));
    }
    if (OF_COUNTRIES.contains(name)
        && FREELY_NAMED.matcher(naming.suffix() + naming.rest()).find()) {
      return Optional.empty();
    }
    return known
        .computeIfAbsent(List.of(spelling, name), unused -> spelling.read(name))
        .map(language -> new Named(naming, name, language));
  }
}
