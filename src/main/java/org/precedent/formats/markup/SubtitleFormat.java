package org.precedent.formats.markup;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.TextLines;
import org.precedent.formats.units.ConflictMarkers;

/**
 * SubRip and WebVTT. The lines of a cue are one passage, or one for each speaker.
 *
 * @param web whether it is WebVTT, which has a header and escapes its text as HTML does
 */
record SubtitleFormat(String name, boolean web) implements MarkupFormat {
  static final SubtitleFormat SRT = new SubtitleFormat("srt", false);
  static final SubtitleFormat WEB_VTT = new SubtitleFormat("vtt", true);

  /** The usual limit for a line of subtitles, in the widths of Latin letters. */
  private static final int LINE_WIDTH = 42;

  /** The first of the wide characters of Chinese, Japanese and Korean. */
  private static final int FIRST_WIDE = 0x2E80;

  private static final String TIME = "\\d++(?::\\d\\d?){1,2}(?:[,.:]\\d{1,3})?";
  private static final Pattern TIMING =
      Pattern.compile("\\s*+" + TIME + "\\s*+-->\\s*+" + TIME + "(?:\\s.*)?");
  private static final Pattern STAND_IN = Pattern.compile("<[a-z]{1,4} n=\"([0-9]{1,7})\"/?>");
  private static final Pattern SPEAKER =
      Pattern.compile("(?:\\{\\\\[^{}]*+}|<v[ .][^<>]*+>|[-–—] ?|>> ?|&gt;&gt; ?)++");

  /** The codes that no message syntax knows: timestamps, classes and the styles of SubStation. */
  private static final Pattern CODE =
      Pattern.compile("\\{\\\\[^{}]*+}|<\\d[\\d:.]*+>|<([cibu]|lang|ruby|rt)\\.[^<>]*+>|</v>");

  /** In WebVTT every less-than sign starts a tag, and swallows the text up to its end. */
  private static final Pattern LESS_THAN = Pattern.compile("<(?!/?[a-z]{1,4}+(?:[. ][^<>]*+)?>)");

  private static final Pattern TAG = Pattern.compile("<[^<>]*+>|\\{[^{}]*+}|&\\w++;");

  @Override
  public List<String> extensions() {
    return List.of(name);
  }

  @Override
  public List<Passage> passages(SourceText file) {
    String text = ConflictMarkers.refuse(file).text();
    if (web && !text.stripLeading().startsWith("WEBVTT")) {
      throw TextLines.error(
          file, 0, "the file does not start with WEBVTT; add that line, or name the file .srt");
    }
    List<Passage> passages = new ArrayList<>();
    String lineEnd = file.lineEnd();
    boolean timed = false;
    boolean inCue = false;
    int open = -1;
    int last = 0;
    for (int at = 0;
        at < text.length();
        at = TextLines.afterBreak(text, TextLines.endOfLine(text, at))) {
      String line = text.substring(at, TextLines.endOfLine(text, at));
      boolean timing = TIMING.matcher(line).matches();
      if (!timing && !inCue && line.contains("-->")) {
        throw TextLines.error(
            file,
            at,
            "the cue's times are broken; write them as 00:01:02%s500 --> 00:01:04%<s000"
                .formatted(web ? "." : ","));
      }
      timed |= timing;
      Matcher speaker = SPEAKER.matcher(line);
      boolean prefixed = speaker.lookingAt();
      // A number alone may be the next cue's, where the blank line before it is missing.
      boolean prose = inCue && !timing && !line.strip().matches("\\d*+");
      if (open >= 0 && (!prose || prefixed)) {
        passage(text, open, last, lineEnd).ifPresent(passages::add);
        open = -1;
      }
      if (prose) {
        open = open >= 0 ? open : at + (prefixed ? speaker.end() : 0);
        last = Math.max(open, at + line.stripTrailing().length());
      }
      inCue = timing || (inCue && !(web ? line.isEmpty() : line.isBlank()));
    }
    if (open >= 0) {
      passage(text, open, last, lineEnd).ifPresent(passages::add);
    }
    if (!timed && !web && !text.isBlank()) {
      throw TextLines.error(
          file, 0, "the file has no cue with times; check that it is the right file");
    }
    return passages;
  }

  private Optional<Passage> passage(String file, int start, int end, String lineEnd) {
    String written = file.substring(start, end);
    if (!Passage.hasLetters(TAG.matcher(written).replaceAll(""))) {
      return Optional.empty();
    }
    List<String> codes = new ArrayList<>();
    String text =
        CODE.matcher(Passage.flowed(written).strip())
            .replaceAll(
                code -> {
                  codes.add(code.group());
                  return standIn(code.group(1), codes.size() - 1);
                });
    return Optional.of(
        new Passage(
            start,
            end,
            text,
            web ? "html" : "",
            (translation, document) ->
                spell(translation, codes).map(line -> wrapped(line, lineEnd))));
  }

  private Optional<String> spell(String translation, List<String> codes) {
    String line = Passage.flowed(translation).strip().replace("-->", web ? "--&gt;" : "→");
    line = web ? LESS_THAN.matcher(line).replaceAll("&lt;") : line;
    BitSet used = new BitSet();
    String spelt =
        STAND_IN
            .matcher(line)
            .replaceAll(
                found -> {
                  int index = Integer.parseInt(found.group(1));
                  if (index >= codes.size()) {
                    return "$0";
                  }
                  used.set(index);
                  return Matcher.quoteReplacement(codes.get(index));
                });
    return used.cardinality() == codes.size() ? Optional.of(spelt) : Optional.empty();
  }

  /** A tag with a class keeps its name, so that it pairs with the tag that closes it. */
  private static String standIn(@Nullable String tag, int index) {
    return tag == null ? "<kept n=\"" + index + "\"/>" : "<" + tag + " n=\"" + index + "\">";
  }

  /** A line that is too long, broken where a line may break and nearest to its middle. */
  private static String wrapped(String line, String lineEnd) {
    BitSet inTag = new BitSet();
    TAG.matcher(line).results().forEach(tag -> inTag.set(tag.start() + 1, tag.end()));
    if (TAG.matcher(line).replaceAll("").chars().map(c -> c >= FIRST_WIDE ? 2 : 1).sum()
        <= LINE_WIDTH) {
      return line;
    }
    BreakIterator breaks = BreakIterator.getLineInstance(ULocale.ROOT);
    breaks.setText(line);
    int best = 0;
    for (int at = breaks.next();
        at != BreakIterator.DONE && at < line.length();
        at = breaks.next()) {
      if (!inTag.get(at) && Math.abs(2 * at - line.length()) < Math.abs(2 * best - line.length())) {
        best = at;
      }
    }
    return best == 0
        ? line
        : line.substring(0, best).stripTrailing() + lineEnd + line.substring(best);
  }
}
