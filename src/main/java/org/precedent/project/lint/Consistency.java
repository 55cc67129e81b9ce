package org.precedent.project.lint;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.precedent.formats.Excerpt;
import org.precedent.formats.Position;
import org.precedent.io.Lazy;

/**
 * Finds a source that one module translates in several ways, and points at the odd one out.
 *
 * <p>Most such differences are harmless: another ending, order or synonym. So one counts only if
 * most entries agree against it, or if the team's other translations speak against its words.
 */
final class Consistency {
  /** With fewer entries than this, a language shows too little to tell a synonym from a mistake. */
  private static final int FEWEST_TO_JUDGE = 100;

  /** The lead in {@link WordUse.Support} from which the other entries favour one wording. */
  private static final double CLEAR_LEAD = 0.5;

  /** The lead that a difference in short words needs, or one against the majority. */
  private static final double DECISIVE_LEAD = 0.8;

  /** With this support a word is a usual translation, whatever else it also stands for. */
  private static final double ATTESTED = 0.4;

  /** With this support or less, words stand for something that the source does not say. */
  private static final double CONTRADICTED = -0.25;

  /** Accelerators and closing marks, which leave a source the same source. */
  private static final Pattern DECORATION = Pattern.compile("[_&~]|[.:…\\s]++$");

  private final Lazy<WordUse> use;
  private final boolean canJudge;

  /** The entries that translate a source alike. */
  private record Way(Reviewed first, int count, FoldedWords wording) {}

  /** Takes all the entries of one language. */
  Consistency(List<Reviewed> entries) {
    use = new Lazy<>(() -> new WordUse(entries));
    canJudge = entries.size() >= FEWEST_TO_JUDGE;
  }

  /** Checks the entries of one module. */
  List<Flaw> check(List<Reviewed> entries) {
    // A word alone, such as "Open", rightly differs from place to place. A copy of the source
    // has a warning of its own.
    List<Reviewed> phrases =
        entries.stream()
            .filter(entry -> entry.unit().forms().size() == 1)
            .filter(entry -> Reviewed.words(entry.source()).size() > 1)
            .filter(entry -> !entry.source().equals(entry.target()))
            .toList();
    List<Flaw> flaws = new ArrayList<>();
    for (List<Reviewed> alike : grouped(phrases, Consistency::source)) {
      if (alike.size() > 1) {
        flaws.addAll(compare(alike));
      }
    }
    return flaws;
  }

  private List<Flaw> compare(List<Reviewed> alike) {
    List<List<Reviewed>> groups = grouped(alike, entry -> FoldedWords.of(entry.target()).joined());
    List<Way> ways =
        groups.stream()
            .map(it -> new Way(it.get(0), it.size(), FoldedWords.of(it.get(0).target())))
            .sorted(Comparator.comparing(way -> -way.count()))
            .toList();
    Way usual = ways.get(0);
    for (Way way : ways.subList(1, ways.size())) {
      if (way.count() == usual.count() && lead(way, usual, alike.size()) > 0) {
        usual = way;
      }
    }
    List<Flaw> flaws = new ArrayList<>();
    for (Way way : ways) {
      if (!way.equals(usual) && matters(way, usual, alike.size())) {
        // Even the most entries can be wrong, for translators copy from each other.
        boolean mostAreWrong = lead(way, usual, alike.size()) >= DECISIVE_LEAD;
        flaws.add(mostAreWrong ? warning(usual, way) : warning(way, usual));
      }
    }
    return flaws;
  }

  private boolean matters(Way odd, Way usual, int entries) {
    FoldedWords added = odd.wording().without(usual.wording());
    FoldedWords lacking = usual.wording().without(odd.wording());
    boolean hasContent = added.hasContent() || lacking.hasContent();
    boolean replaces = !added.isEmpty() && !lacking.isEmpty();
    if (hasContent && !canJudge) {
      return true;
    }
    double ofOdd = support(odd, usual, entries);
    double ofUsual = support(usual, odd, entries);
    if (hasContent && replaces && usual.count() > odd.count() && ofOdd < ATTESTED) {
      return true;
    }
    // A word that no other entry has is mostly a synonym, so one side must mean something else.
    boolean contradicted = !replaces || Math.min(ofOdd, ofUsual) <= CONTRADICTED;
    double needed = added.hasContent() && lacking.hasContent() ? CLEAR_LEAD : DECISIVE_LEAD;
    return contradicted && Math.abs(ofUsual - ofOdd) >= needed;
  }

  /** How much better the other entries support the words of one way than those of another. */
  private double lead(Way way, Way other, int entries) {
    return support(way, other, entries) - support(other, way, entries);
  }

  /** It is negative for words that stand for something else, as "senza" does for "without". */
  private double support(Way way, Way other, int entries) {
    FoldedWords source = FoldedWords.of(way.first().source());
    WordUse.Support support = use.get().of(way.wording().without(other.wording()), source, entries);
    boolean attested = support.here() > Math.min(ATTESTED, support.elsewhere());
    return attested ? support.here() : support.here() / 2 - support.elsewhere();
  }

  private static Flaw warning(Way odd, Way usual) {
    Reviewed entry = odd.first();
    String other = usual.first().translation();
    int more = usual.count() - 1;
    return entry.warning(
        Finding.Check.CONSISTENCY,
        "",
        "%s is %s here, but %s at %s%s"
            .formatted(
                Excerpt.of(entry.message().text()),
                Excerpts.differing(entry.translation(), other),
                Excerpts.differing(other, entry.translation()),
                place(usual.first().unit().position(), entry.unit().position()),
                more == 0 ? "" : " and " + more + " more"));
  }

  /** A developer gives a gettext message a context so that it can be translated differently. */
  private static String source(Reviewed entry) {
    boolean gettext = entry.unit().position().file().endsWith(".po");
    return DECORATION.matcher(entry.message().text()).replaceAll("")
        + (gettext ? '\4' + entry.message().context() : "");
  }

  /** The files of a module lie in one folder, so a name is enough. */
  private static String place(Position other, Position here) {
    return (other.file().equals(here.file()) ? "line " : Path.of(other.file()).getFileName() + ":")
        + other.line();
  }

  private static List<List<Reviewed>> grouped(
      List<Reviewed> entries, Function<Reviewed, String> key) {
    Map<String, List<Reviewed>> groups =
        entries.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return new ArrayList<>(groups.values());
  }
}
