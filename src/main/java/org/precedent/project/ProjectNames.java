package org.precedent.project;

import static java.util.stream.Collectors.groupingBy;

import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.precedent.formats.TextPair;
import org.precedent.io.Lazy;
import org.precedent.io.PrecedentException;
import org.precedent.project.NameFinder.Name;
import org.precedent.project.NameFinder.Sample;
import org.precedent.text.Language;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/**
 * The names that a project's languages show, by leaving them as they are. The files are read when a
 * name is first asked for. Safe for any number of threads.
 */
public final class ProjectNames {
  /** The languages with the most text are asked, since more would cost time and tell little. */
  private static final int LANGUAGES_ASKED = 8;

  private static final Pattern ACCELERATOR = Pattern.compile(" ?\\([_&]\\w\\)|[_&](?=\\p{L})");

  private final Map<Language, List<ProjectFile>> filesByLanguage;
  private final Function<ProjectFile, TranslationFile> reader;
  private final String sourceScript;
  private final Map<Message, String> shownSources = new ConcurrentHashMap<>();
  private final Lazy<List<Name>> names = new Lazy<>(this::find);
  private final Map<Language, List<String>> byLanguage = new ConcurrentHashMap<>();

  /** Takes the files of all the languages, whichever of them a run is about. */
  ProjectNames(List<ProjectFile> files, Function<ProjectFile, TranslationFile> reader) {
    this.reader = reader;
    filesByLanguage = files.stream().collect(groupingBy(ProjectFile::target));
    sourceScript = files.isEmpty() ? "" : script(files.get(0).source());
  }

  /** The names that every script keeps, the longest first. */
  public List<String> all() {
    return names.get().stream().filter(Name::inOtherScripts).map(Name::text).toList();
  }

  /** The names for a language, which may be new. Its own translations have the last word. */
  public List<String> in(Language language) {
    return byLanguage.computeIfAbsent(language, this::choose);
  }

  private List<String> choose(Language language) {
    if (names.get().isEmpty()) {
      return List.of();
    }
    List<Sample> own =
        samples(
            language, source -> names.get().stream().anyMatch(it -> source.contains(it.text())));
    List<String> kept = new ArrayList<>();
    for (Name name : names.get()) {
      List<Sample> uses = own.stream().filter(it -> it.source().contains(name.text())).toList();
      if (uses.isEmpty()
          ? name.inOtherScripts() || !hasOtherScript(language)
          : NameFinder.keep(uses, name.text())) {
        kept.add(name.text());
      }
    }
    return List.copyOf(kept);
  }

  private List<Name> find() {
    Set<String> codes = new HashSet<>();
    List<Sample> samples =
        filesByLanguage.entrySet().stream()
            .filter(it -> !it.getKey().code().equals(it.getValue().get(0).source().code()))
            .map(it -> Map.entry(it.getKey(), size(it.getValue())))
            .sorted(
                Map.Entry.<Language, Long>comparingByValue(Comparator.reverseOrder())
                    .thenComparing(it -> it.getKey().tag()))
            .map(Map.Entry::getKey)
            .filter(language -> codes.add(language.code()))
            .limit(LANGUAGES_ASKED)
            .toList()
            .stream()
            .flatMap(language -> samples(language, source -> true).stream())
            .toList();
    return NameFinder.find(samples, this::hasOtherScript);
  }

  private static long size(List<ProjectFile> files) {
    return files.stream().mapToLong(file -> file.path().toFile().length()).sum();
  }

  private List<Sample> samples(Language language, Predicate<String> isWantedSource) {
    return filesByLanguage.getOrDefault(language, List.of()).stream()
        .flatMap(file -> pairs(file).stream())
        .filter(pair -> isWantedSource.test(shownSource(pair)))
        .map(
            pair ->
                new Sample(
                    language, shownSource(pair), shown(pair.message().withText(pair.target()))))
        .distinct()
        .toList();
  }

  private List<TextPair> pairs(ProjectFile file) {
    try {
      return reader.apply(file).pairs();
    } catch (PrecedentException broken) {
      // The work on the file's own language names the fault.
      return List.of();
    }
  }

  private String shownSource(TextPair pair) {
    return shownSources.computeIfAbsent(pair.message(), ProjectNames::shown);
  }

  private static String shown(Message message) {
    String words = MessageSyntaxes.of(message).readAll(message.text()).words();
    return ACCELERATOR.matcher(Normalizer.normalize(words, Normalizer.Form.NFKC)).replaceAll("");
  }

  private boolean hasOtherScript(Language language) {
    return !script(language).equals(sourceScript);
  }

  private static String script(Language language) {
    return ULocale.addLikelySubtags(ULocale.forLanguageTag(language.tag())).getScript();
  }
}
