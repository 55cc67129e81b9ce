package org.precedent.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.precedent.metrics.Bootstrap;
import org.precedent.metrics.Metric;

/** Systems scored on one test set, each against a baseline. */
public final class Comparison {
  /**
   * One metric's verdict on one system.
   *
   * @param low the lower end of the 95% interval
   * @param difference the score less the baseline's
   * @param p the paired-bootstrap p-value of that difference
   */
  public record Score(
      Metric metric, double value, double low, double high, double difference, double p) {
    /** The value and half the width of its interval, such as {@code 41.24 ±1.98}. */
    public String withInterval() {
      String number = "%." + metric.decimals() + "f";
      return String.format(Locale.ROOT, number + " ±" + number, value, (high - low) / 2);
    }
  }

  /** A system and its scores, in the order of the metrics. */
  public record Row(SystemOutput system, boolean baseline, List<Score> scores) {}

  private final List<Metric> metrics;
  private final List<Row> rows = new ArrayList<>();

  /**
   * Scores the systems.
   *
   * @param metrics prepared for the test set; the table gives differences in the first
   * @param baseline the position of the baseline among the systems
   */
  public Comparison(List<Metric> metrics, List<SystemOutput> systems, int baseline) {
    this.metrics = metrics;
    List<List<Bootstrap>> resampled =
        systems.stream()
            .map(s -> metrics.stream().map(m -> Bootstrap.of(m, s.translations())).toList())
            .toList();
    for (int system = 0; system < systems.size(); system++) {
      List<Score> scores = new ArrayList<>();
      for (int metric = 0; metric < metrics.size(); metric++) {
        Bootstrap own = resampled.get(system).get(metric);
        Bootstrap base = resampled.get(baseline).get(metric);
        double difference = own.score() - base.score();
        scores.add(
            new Score(
                metrics.get(metric),
                own.score(),
                own.low(),
                own.high(),
                difference,
                own.pValue(base)));
      }
      rows.add(new Row(systems.get(system), system == baseline, List.copyOf(scores)));
    }
  }

  public List<Metric> metrics() {
    return metrics;
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The cells of the summary table, the first row being its header. */
  public List<List<String>> table() {
    List<String> header = new ArrayList<>(List.of("system"));
    metrics.forEach(metric -> header.add(metric.name()));
    header.addAll(List.of("Δ" + metrics.get(0).name(), "p", "sentences/s"));
    List<List<String>> table = new ArrayList<>(List.of(header));
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(List.of(row.system().name()));
      row.scores().forEach(score -> cells.add(score.withInterval()));
      Score first = row.scores().get(0);
      Double speed = row.system().sentencesPerSecond();
      cells.add(
          row.baseline() ? "baseline" : String.format(Locale.ROOT, "%+.2f", first.difference()));
      cells.add(row.baseline() ? "" : String.format(Locale.ROOT, "%.3f", first.p()));
      cells.add(speed == null ? "" : String.format(Locale.ROOT, "%.0f", speed));
      table.add(cells);
    }
    return table;
  }
}
