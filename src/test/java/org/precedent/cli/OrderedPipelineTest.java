package org.precedent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

class OrderedPipelineTest {
  private final List<String> results = new ArrayList<>();

  private static <T> Function<List<T>, List<Supplier<String>>> each(Function<T, String> work) {
    return batch -> batch.stream().<Supplier<String>>map(item -> () -> work.apply(item)).toList();
  }

  @Test
  void aFatalFaultInABatchComesAfterTheResultsBeforeIt() {
    List<String> items = IntStream.range(0, 500).mapToObj(i -> i == 300 ? "x" : "" + i).toList();
    assertThatThrownBy(
            () ->
                OrderedPipeline.run(
                    items::forEach,
                    2,
                    each((String item) -> "" + Integer.parseInt(item)),
                    results::add,
                    () -> {}))
        .isInstanceOf(NumberFormatException.class);
    assertThat(results).isEqualTo(items.subList(0, 300));
  }

  @Test
  void oneFailingItemCostsNoOtherAndIsReportedAtTheEnd() {
    List<Integer> items = IntStream.range(0, 2000).boxed().toList();
    Failures failures = new Failures(Progress.SILENT);
    OrderedPipeline.<Integer, String>run(
        items::forEach,
        4,
        each(
            item ->
                failures
                    .attempt("item", () -> item + ":" + (item - 700) / (item - 700))
                    .orElse("")),
        results::add,
        () -> {});
    assertThat(results).isEqualTo(items.stream().map(i -> i == 700 ? "" : i + ":1").toList());
    assertThatThrownBy(failures::throwIfAny)
        .hasMessageContaining("1 sentence failed")
        .hasCauseInstanceOf(ArithmeticException.class);
  }

  @Test
  void whatWasReadBeforeAFaultInTheInputIsStillDelivered() {
    Consumer<Consumer<String>> input =
        feed -> {
          feed.accept("good");
          throw new PrecedentException("line 2 is bad");
        };
    assertThatThrownBy(
            () -> OrderedPipeline.run(input, 2, each(String::strip), results::add, () -> {}))
        .hasMessage("line 2 is bad");
    assertThat(results).containsExactly("good");
  }
}
