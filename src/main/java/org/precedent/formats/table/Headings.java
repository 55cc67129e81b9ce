package org.precedent.formats.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Scripts;
import org.precedent.text.Language;

/** Recognises column headings that name a side of the pair, by its language or by its role. */
final class Headings {
  private static final int ROLE = 1;
  private static final int NAME = 2;
  private static final int LONGEST = 60;

  private static final Pattern SOURCE =
      words("source|src|original|msgid|term|headword|原文|源语言|源語言|源文本|源文|来源|來源|术语|術語|源");
  private static final Pattern TARGET =
      words("target|tgt|trg|translation|translated|msgstr|译文|譯文|目标语言|目標語言|目标|目標|翻译|翻譯");
  private static final Pattern FILLER =
      words(
          "text|sentence|string|segment|phrase|word|language|lang|simplified|traditional|us|uk"
              + "|文本|句子|内容|內容|简体|簡體|繁体|繁體|正體");
  private static final Pattern TRADITIONAL = words("traditional|taiwan|tw|hk|hant|cht|繁|正體");
  private static final Pattern SIMPLIFIED = words("simplified|prc|hans|chs|简|簡");
  private static final Pattern TAG =
      Pattern.compile(
          "(?<![a-z])[a-z]{2,3}(?:[-_](?:[a-z]{2}|\\d{3}|han[st]|latn|cyrl|ch[st])(?![a-z]))*(?![a-z])");
  private static final Pattern PARENTHESES = Pattern.compile("\\([^()]*\\)");

  private final ReadOptions options;
  private final LanguageTags tags = new LanguageTags();
  private final Map<Language, Pattern> names = new HashMap<>();

  Headings(ReadOptions options) {
    this.options = options;
  }

  /** The columns that best claim to be the source: none, one, or several with an equal claim. */
  List<Integer> sourceColumns(Table.Row row) {
    return best(row, options.source(), options.target(), SOURCE);
  }

  List<Integer> targetColumns(Table.Row row) {
    return best(row, options.target(), options.source(), TARGET);
  }

  boolean nameBothSides(Table.Row row) {
    List<Integer> sources = sourceColumns(row);
    List<Integer> targets = targetColumns(row);
    return !sources.isEmpty() && !targets.isEmpty() && Collections.disjoint(sources, targets);
  }

  /** Whether a heading names a language, by its tag or in words. */
  boolean names(String heading, Language language) {
    return heading.length() <= LONGEST && claim(normalize(heading), language) > 0;
  }

  /** Whether a heading is like "Translation", which could be any language. */
  static boolean isTargetRole(String heading) {
    return TARGET.matcher(normalize(heading)).matches();
  }

  /** The headings that name a language, whichever it is. */
  List<String> languages(Table.Row row) {
    Set<String> known = new HashSet<>();
    for (String code : Locale.getISOLanguages()) {
      known.add(code);
      known.add(normalize(Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH)));
    }
    // These are Indonesian and Norwegian far less often than they number the rows.
    known.removeAll(List.of("id", "no"));
    return row.cells().stream()
        .filter(
            cell ->
                known.contains(
                    normalize(cell)
                        .replaceFirst("^(source|target) \\(", "")
                        .split("[-_ ()]", 2)[0]))
        .filter(cell -> cell.matches("(?i)\\w+([-_]\\w+)*( ?\\(.*\\))?"))
        .toList();
  }

  private List<Integer> best(Table.Row row, Language language, Language other, Pattern role) {
    int[] claims = new int[row.cells().size()];
    for (int column = 0; column < claims.length; column++) {
      if (row.cell(column).length() <= LONGEST) {
        String heading = normalize(row.cell(column));
        int claim = claim(heading, language);
        int rival = claim(heading, other);
        if (claim > 0 || rival > 0) {
          claims[column] = claim >= rival ? claim : 0;
        } else if (isOnly(heading, role) && !namesAnotherLanguage(heading)) {
          claims[column] = ROLE;
        }
      }
    }
    int strongest = Arrays.stream(claims).max().orElse(0);
    return IntStream.range(0, claims.length)
        .filter(column -> strongest > 0 && claims[column] == strongest)
        .boxed()
        .toList();
  }

  /** How well a heading names a language: its own tag beats its name or another region's tag. */
  private int claim(String heading, Language language) {
    Pattern otherScript = Scripts.isTraditional(language) ? SIMPLIFIED : TRADITIONAL;
    if (language.isChinese() && otherScript.matcher(heading).find()) {
      return 0;
    }
    for (Matcher tag = TAG.matcher(heading); tag.find(); ) {
      int fit = tags.fit(tag.group(), language);
      if (fit > 0 && isOnly(heading, words(Pattern.quote(tag.group())), SOURCE, TARGET)) {
        return fit == 3 ? NAME + 1 : NAME;
      }
    }
    return isOnly(heading, names.computeIfAbsent(language, this::namesOf), SOURCE, TARGET)
        ? NAME
        : 0;
  }

  private boolean namesAnotherLanguage(String heading) {
    Matcher tag = Pattern.compile("\\(([a-z]{2}(?:[-_]\\w+)*)\\)").matcher(heading);
    return tag.find() && tags.parse(tag.group(1)).isPresent();
  }

  private Pattern namesOf(Language language) {
    Locale locale = Locale.forLanguageTag(language.tag());
    Set<String> found = new LinkedHashSet<>();
    for (String reader : List.of("en", options.source().tag(), options.target().tag())) {
      String name = normalize(locale.getDisplayLanguage(Locale.forLanguageTag(reader)));
      found.addAll(List.of(name, name.replaceFirst("[语語]$", "文"), name.replaceFirst("文$", "語")));
    }
    if (language.isChinese()) {
      found.addAll(
          List.of("mandarin", "汉语", "漢語", "华语", "華語", "普通话", "简体", "繁體", "cn", "chs", "cht"));
    }
    return words(found.stream().map(Pattern::quote).collect(Collectors.joining("|")));
  }

  /** Whether a heading has the wanted word and, outside parentheses, no word but allowed ones. */
  private static boolean isOnly(String heading, Pattern wanted, Pattern... allowed) {
    if (!wanted.matcher(heading).find()) {
      return false;
    }
    String rest = wanted.matcher(PARENTHESES.matcher(heading).replaceAll(" ")).replaceAll(" ");
    for (Pattern pattern : allowed) {
      rest = pattern.matcher(rest).replaceAll(" ");
    }
    return FILLER.matcher(rest).replaceAll("").matches("[-_ :*/]*");
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile(
        "(?:(?<![a-z])|(?![a-z]))(?:" + alternatives + ")(?:(?<![a-z])|s?(?![a-z]))");
  }

  private static String normalize(String heading) {
    String spaced = heading.replaceAll("(?<=[a-z]{3})(?=[A-Z][a-z]{3})", " ");
    return Normalizer.normalize(spaced, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s+", " ")
        .strip();
  }
}
