package org.precedent.formats.record;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.units.Unit;
import org.precedent.io.Digest;
import org.precedent.text.message.Message;

/**
 * The parts of a draft's comment that Precedent reads back, in formats that have comments.
 *
 * <pre>
 * 0.62; #12 "Close the account" +2 [4be1]
 * replaced "Konto schließen"
 * </pre>
 *
 * The verdict comes first. The seal at the end of that line is a hash of the source and the draft,
 * so it breaks when a person edits the text or msgmerge copies the comment to another message. A
 * person's text that a draft replaced stays below, until the entry is accepted.
 */
public final class DraftComment {
  private static final int SEAL_DIGITS = 4;

  /** How many characters the seal adds to the first line. */
  public static final int SEAL_WIDTH = SEAL_DIGITS + " []".length();

  private static final Map<DraftOrigin, String> VERDICTS =
      Map.of(
          DraftOrigin.EXACT, "exact",
          DraftOrigin.COPY, "copied",
          DraftOrigin.FORMER, "from the former translation",
          DraftOrigin.OUTSIDE, "from an outside translator",
          DraftOrigin.MODEL, "from a language model");
  private static final Pattern CONFIDENCE = Pattern.compile("^[^;]*?([01]\\.\\d\\d)");
  private static final Pattern REPLACED = Pattern.compile("replaced (\"(?:[^\"\\\\]++|\\\\.)*+\")");

  private DraftComment() {}

  /** How a comment begins, such as "exact", "0.62" or "from a language model". */
  public static String verdict(DraftOrigin origin, @Nullable Double confidence) {
    String figure = confidence == null ? "" : String.format(Locale.ROOT, "%.2f", confidence);
    String words = VERDICTS.getOrDefault(origin, "");
    return origin == DraftOrigin.EXACT || origin == DraftOrigin.COPY
        ? words
        : (words + " " + figure).strip();
  }

  /** A citation with the seal of these texts. */
  static String sealed(String citation, List<Message> messages, List<String> texts) {
    return citation.replaceFirst("(?=\n|\\z)", " " + seal(messages, texts));
  }

  /** What a unit's comment says of it, if the unit is still as Precedent wrote it. */
  static Optional<SavedDraft> read(Unit unit, String text) {
    String seal = seal(unit.messages(), unit.translations());
    return unit.citation()
        .lines()
        .filter(line -> line.contains(seal))
        .findFirst()
        .map(
            line -> {
              DraftOrigin origin =
                  VERDICTS.entrySet().stream()
                      .filter(verdict -> line.startsWith(verdict.getValue()))
                      .map(Map.Entry::getKey)
                      .findFirst()
                      .orElse(DraftOrigin.EXAMPLES);
              Matcher figure = CONFIDENCE.matcher(line);
              Double confidence = figure.find() ? Double.valueOf(figure.group(1)) : null;
              return new SavedDraft(
                  text, origin, origin == DraftOrigin.EXACT ? Double.valueOf(1) : confidence, "");
            });
  }

  /** A citation with the texts that a unit's comment has kept so far, and these. */
  static String keeping(String citation, Unit unit, List<String> replaced) {
    return Stream.of(
            Stream.of(citation),
            REPLACED.matcher(unit.citation()).results().map(MatchResult::group),
            replaced.stream().map(text -> "replaced \"" + quoted(text) + '"'))
        .flatMap(lines -> lines)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** The first text of a person's that a unit's comment keeps. */
  static Optional<String> replaced(Unit unit) {
    Matcher line = REPLACED.matcher(unit.citation());
    if (!line.find()) {
      return Optional.empty();
    }
    try (JsonParser parser = new JsonFactory().createParser(line.group(1))) {
      return Optional.ofNullable(parser.nextTextValue());
    } catch (IOException edited) {
      return Optional.empty();
    }
  }

  private static String quoted(String text) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(text));
  }

  /** Formats adjust the line breaks at a text's edges, so those are left out. */
  private static String seal(List<Message> messages, List<String> texts) {
    Stream<String> all = Stream.concat(messages.stream().map(Message::text), texts.stream());
    return "[" + Digest.of(all.map(String::strip), SEAL_DIGITS) + "]";
  }
}
