package org.precedent.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.precedent.evaluation.Comparison.Row;
import org.precedent.evaluation.Comparison.Score;
import org.precedent.metrics.Chrf;
import org.precedent.metrics.Metric;

/** A comparison as one page, with no script and nothing fetched from elsewhere. */
public final class HtmlReport {
  private static final int MOST_DIFFERENT = 20;

  /** The values from {@code from} to {@code to}, both included. */
  private record Band(String label, int from, int to) {}

  private static final List<Band> LENGTHS =
      List.of(
          new Band("up to 5", 0, 5),
          new Band("6 to 8", 6, 8),
          new Band("9 to 12", 9, 12),
          new Band("13 to 20", 13, 20),
          new Band("over 20", 21, Integer.MAX_VALUE));

  private static final List<Band> CLOSENESS =
      List.of(
          new Band("under 30%", 0, 29),
          new Band("30 to 49%", 30, 49),
          new Band("50 to 69%", 50, 69),
          new Band("70 to 84%", 70, 84),
          new Band("85% or more", 85, 100));

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>Comparison on %1$s</title>
      <style>
      :root { color-scheme: light dark; --line: #8884; --soft: #777; --accent: #2f6fd0; }
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
      h2 { margin: 2.2rem 0 .4rem; font-size: 1.15rem; }
      p, small, dt { color: var(--soft); }
      .wide { overflow-x: auto; }
      table { border-collapse: collapse; width: 100%%; min-width: 56rem; table-layout: fixed; font-variant-numeric: tabular-nums; }
      th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--line); text-align: right; white-space: nowrap; }
      th, td:first-child { white-space: normal; overflow-wrap: anywhere; }
      th:first-child, td:first-child { text-align: left; }
      td.bar { background: linear-gradient(to left, #2f6fd030 var(--share), transparent 0) content-box; }
      td.best { font-weight: 700; }
      svg { width: 100%%; min-width: 36rem; font-size: 13px; fill: currentColor; }
      svg line { stroke: var(--line); }
      svg .system line { stroke: var(--accent); stroke-width: 3; stroke-linecap: round; }
      svg .system circle { fill: var(--accent); }
      dl { display: grid; grid-template-columns: 9rem 1fr 3rem; gap: .1rem .8rem; margin: 0; padding: .7rem 0; border-top: 1px solid var(--line); }
      dt { grid-column: 1; }
      dt, dd { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; }
      dd + dd { text-align: right; color: var(--soft); }
      </style>
      <h1>Comparison on %1$s</h1>
      <p>%2$d sentences. Each ± is half a 95%% bootstrap interval. p is the chance of a difference
      from the baseline this large if the two were equally good; under 0.05 it is unlikely to be luck.</p>
      <div class="wide">%3$s</div>
      <h2>%4$s, with 95%% intervals</h2>
      <div class="wide">%5$s</div>
      <h2>%4$s by sentence length</h2>
      <div class="wide">%6$s</div>
      <h2>%4$s by closeness to the nearest example</h2>
      <div class="wide">%7$s</div>
      <h2>Where the systems differ most</h2>
      <p>Ordered by the gap between the best and the worst chrF, which stands on the right.</p>
      %8$s
      <h2>Signatures</h2>
      %9$s
      </html>
      """;

  private final Comparison comparison;
  private final List<TestSentence> sentences;
  private final List<Row> rows;
  private final Metric metric;

  /** Prepares a report, given the test set that was compared on. */
  public HtmlReport(Comparison comparison, List<TestSentence> sentences) {
    this.comparison = comparison;
    this.sentences = sentences;
    rows = comparison.rows();
    metric = comparison.metrics().get(0);
  }

  /** The whole page. */
  public String render(String testSetName) {
    return Html.of(
            PAGE,
            testSetName,
            sentences.size(),
            summary(),
            metric.name(),
            chart(),
            breakdown("source tokens", LENGTHS, TestSentence::length),
            breakdown("similarity", CLOSENESS, TestSentence::closeness),
            mostDifferent(),
            Html.join(
                comparison.metrics().stream()
                    .map(m -> Html.of("<small>%s|%s</small><br>", m.name(), m.signature()))))
        .toString();
  }

  private Html summary() {
    List<List<String>> table = comparison.table();
    return table(
        table.get(0),
        table.stream()
            .skip(1)
            .map(row -> Html.join(row.stream().map(cell -> Html.of("<td>%s</td>", cell))))
            .toList());
  }

  private static Html table(List<String> header, List<Html> rows) {
    return Html.of(
        "<table><tr>%s</tr>%s</table>",
        Html.join(header.stream().map(cell -> Html.of("<th>%s</th>", cell))),
        Html.join(rows.stream().map(row -> Html.of("<tr>%s</tr>", row))));
  }

  /** Dots with intervals, not bars, because the axis does not start at zero. */
  private Html chart() {
    List<Score> scores = rows.stream().map(row -> row.scores().get(0)).toList();
    double lowest = scores.stream().mapToDouble(Score::low).min().orElseThrow();
    double highest = scores.stream().mapToDouble(Score::high).max().orElseThrow();
    int tick = highest - lowest > 40 ? 10 : highest - lowest > 12 ? 5 : 1;
    int from = (int) lowest / tick * tick;
    int to = ((int) highest / tick + 1) * tick;
    double unit = 740.0 / (to - from);
    double zero = 190 - from * unit;
    int height = 34 * rows.size() + 10;
    List<Html> marks = new ArrayList<>();
    for (int value = from; value <= to; value += tick) {
      marks.add(
          Html.of(
              """
              <line x1="%1$.1f" x2="%1$.1f" y1="0" y2="%2$d"/>
              <text x="%1$.1f" y="%2$d" dy="16" text-anchor="middle">%3$d</text>""",
              zero + value * unit, height, value));
    }
    for (int i = 0; i < rows.size(); i++) {
      Score score = scores.get(i);
      marks.add(
          Html.of(
              """
              <g class="system" transform="translate(0 %1$d)">
              <text x="175" y="4" text-anchor="end">%2$s</text>
              <line x1="%3$.1f" x2="%4$.1f"/><circle cx="%5$.1f" r="5"/>
              <text x="%5$.1f" y="-9" text-anchor="middle">%6$.2f</text></g>""",
              34 * i + 24,
              rows.get(i).system().name(),
              zero + score.low() * unit,
              zero + score.high() * unit,
              zero + score.value() * unit,
              score.value()));
    }
    return Html.of(
        "<svg viewBox=\"0 0 960 %d\" role=\"img\" aria-label=\"%s of each system\">%s</svg>",
        height + 24, metric.name(), Html.join(marks.stream()));
  }

  private Html breakdown(String title, List<Band> bands, ToIntFunction<TestSentence> property) {
    List<String> header = new ArrayList<>(List.of(title, "sentences"));
    rows.forEach(row -> header.add(row.system().name()));
    List<Html> lines = new ArrayList<>();
    for (Band band : bands) {
      List<Integer> members = new ArrayList<>();
      for (int i = 0; i < sentences.size(); i++) {
        int value = property.applyAsInt(sentences.get(i));
        if (band.from() <= value && value <= band.to()) {
          members.add(i);
        }
      }
      if (!members.isEmpty()) {
        lines.add(Html.of("<td>%s</td><td>%d</td>%s", band.label(), members.size(), bars(members)));
      }
    }
    return table(header, lines);
  }

  private Html bars(List<Integer> members) {
    List<Double> scores = new ArrayList<>();
    for (Row row : rows) {
      List<String> translations = row.system().translations();
      scores.add(
          metric.scoreSum(
              members.stream().map(i -> metric.counts(i, translations.get(i))).toList()));
    }
    double best = scores.stream().max(Double::compare).orElseThrow();
    String cell = "<td class=\"bar %s\" style=\"--share: %2$.0f%%\">%2$.1f</td>";
    return Html.join(scores.stream().map(s -> Html.of(cell, s == best ? "best" : "", s)));
  }

  private Html mostDifferent() {
    Chrf chrf = new Chrf(sentences.stream().map(TestSentence::references).toList());
    double[] gaps = new double[sentences.size()];
    for (int i = 0; i < gaps.length; i++) {
      DoubleSummaryStatistics scores = new DoubleSummaryStatistics();
      for (Row row : rows) {
        scores.accept(chrf.sentenceScore(i, row.system().translations().get(i)));
      }
      gaps[i] = scores.getMax() - scores.getMin();
    }
    return Html.join(
        IntStream.range(0, gaps.length)
            .filter(i -> gaps[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -gaps[i]))
            .limit(MOST_DIFFERENT)
            .map(i -> sentence(i, chrf)));
  }

  private Html sentence(int index, Chrf chrf) {
    TestSentence sentence = sentences.get(index);
    List<Html> lines = new ArrayList<>();
    lines.add(Html.of("<dt>line %d</dt><dd><b>%s</b></dd>", index + 1, sentence.source()));
    sentence.references().forEach(r -> lines.add(Html.of("<dt>reference</dt><dd>%s</dd>", r)));
    for (Row row : rows) {
      String text = row.system().translations().get(index);
      lines.add(
          Html.of(
              "<dt>%s</dt><dd>%s</dd><dd>%.0f</dd>",
              row.system().name(), text, chrf.sentenceScore(index, text)));
    }
    return Html.of("<dl>%s</dl>", Html.join(lines.stream()));
  }
}
