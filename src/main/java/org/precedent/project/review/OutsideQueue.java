package org.precedent.project.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.precedent.draft.Draft;

/**
 * Asks the outside translators about a sheet's rows, on a thread of its own, so that the examples'
 * drafts show at once. Each form is asked about once.
 */
final class OutsideQueue implements AutoCloseable {
  private static final int BATCH = 20;

  private record Question(SheetRow row, int form, Draft own) {}

  private final SheetRows rows;
  private final DraftingStore store;
  private final Set<List<Object>> asked = ConcurrentHashMap.newKeySet();
  private final BlockingQueue<Question> queue = new LinkedBlockingQueue<>();
  private final AtomicInteger remaining = new AtomicInteger();
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new LinkedBlockingQueue<>(),
          new ThreadPoolExecutor.DiscardPolicy());
  private volatile String problem = "";

  OutsideQueue(SheetRows rows, DraftingStore store) {
    this.rows = rows;
    this.store = store;
  }

  /** Queues the forms of a row that have no answer yet, given their own drafts. */
  void add(SheetRow row, List<Draft> drafts) {
    for (int form = 0; form < drafts.size(); form++) {
      Draft own = drafts.get(form);
      if (!row.draft(form).origin().isOutside() && asked.add(List.of(row.id(), own.request()))) {
        remaining.incrementAndGet();
        queue.add(new Question(row, form, own));
        worker.execute(this::askSome);
      }
    }
  }

  /** How many forms wait for an answer. */
  int remaining() {
    return remaining.get();
  }

  /** Why nobody is asked any more, or an empty string. */
  String problem() {
    return problem;
  }

  private void askSome() {
    List<Question> batch = new ArrayList<>();
    queue.drainTo(batch, BATCH);
    try {
      if (problem.isEmpty()) {
        store
            .drafter()
            .improve(batch.stream().map(Question::own).toList(), draft -> answer(batch, draft));
      }
    } catch (RuntimeException e) {
      problem = "The drafts are the examples' alone: " + Redrafter.reason(e);
    } finally {
      remaining.addAndGet(-batch.size());
    }
  }

  private void answer(List<Question> batch, Draft draft) {
    batch.stream()
        .filter(
            question ->
                draft.origin().isOutside() && question.own().request().equals(draft.request()))
        .forEach(question -> rows.improved(question.row(), question.form(), FormDraft.of(draft)));
  }

  @Override
  public void close() {
    queue.clear();
    worker.shutdown();
  }
}
