package org.precedent.project.review;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.precedent.draft.Draft;
import org.precedent.draft.DraftRequest;
import org.precedent.draft.Drafter;
import org.precedent.formats.record.FileEntry;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/**
 * Does a sheet's work on the store, on one thread, so that no request waits for it. Drafting goes a
 * row at a time and queues again, so a lesson is learned before the next row is drafted.
 */
final class Redrafter implements AutoCloseable {
  /** A change that another process or sheet makes to the store is noticed within this time. */
  private static final Duration REVISION_AGE = Duration.ofMillis(500);

  private final SheetRows rows;
  private final DraftingStore store;
  private final Progress log;
  private final Attention attention = new Attention();
  private final OutsideQueue outside;
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>());
  private final AtomicBoolean drafting = new AtomicBoolean();
  private final AtomicInteger lessons = new AtomicInteger();

  private final AtomicLong revision = new AtomicLong(-1);
  private volatile String draftingProblem = "";
  private volatile String learningProblem = "";
  private long revisionReadAt;

  /** The drafter and the store's own revision, of which {@link #revision} counts the changes. */
  private List<Object> draftedFrom = List.of();

  /**
   * @param keeper saves an outside translator's drafts
   */
  Redrafter(
      SheetRows rows,
      DraftingStore store,
      Consumer<List<OutsideQueue.FormOf>> keeper,
      Progress log) {
    this.rows = rows;
    this.store = store;
    this.log = log;
    outside = new OutsideQueue(rows, store, attention, keeper);
  }

  /** Drafts every row whose draft is missing or older than the store, these first. */
  void draft(List<String> first) {
    attention.renew(first);
    outside.resume();
    if (drafting.compareAndSet(false, true)) {
      queueDraft();
    }
  }

  /** Counts the changes to what drafts are made from. It is -1 until the store is ready. */
  long revision() {
    return revision.get();
  }

  /** How many rows are still to be drafted; at least 1 while the store has yet to change. */
  int remaining() {
    int stale = draftingProblem.isEmpty() ? rows.countToDraft(revision()) : 0;
    return Math.max(stale, Math.min(1, lessons.get()));
  }

  /** How many forms wait for an outside translator. */
  int asking() {
    return outside.remaining();
  }

  /** Why the store cannot learn or draft, or an empty string. */
  String problem() {
    return Stream.of(learningProblem, draftingProblem, outside.problem())
        .filter(problem -> !problem.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Changes the store, before any further row is drafted. */
  synchronized void change(Runnable change) {
    if (worker.isShutdown()) {
      return;
    }
    lessons.incrementAndGet();
    worker.execute(
        () -> {
          try {
            change.run();
            learningProblem = "";
            readRevision();
          } catch (RuntimeException e) {
            learningProblem = "The file is saved, but the examples are not: " + reason(e);
          } finally {
            lessons.decrementAndGet();
          }
        });
  }

  private void queueDraft() {
    try {
      worker.execute(this::draftOne);
    } catch (RejectedExecutionException closing) {
      drafting.set(false);
    }
  }

  private void draftOne() {
    boolean more = false;
    try {
      if (revision() < 0 || System.nanoTime() - revisionReadAt > REVISION_AGE.toNanos()) {
        readRevision();
      }
      Optional<SheetRow> next = rows.nextToDraft(attention.wanted(), revision());
      next.ifPresent(this::propose);
      draftingProblem = "";
      more = next.isPresent() && attention.lasts();
    } catch (RuntimeException e) {
      draftingProblem = "There are no drafts: " + reason(e);
    } finally {
      if (more) {
        queueDraft();
      } else {
        drafting.set(false);
      }
    }
  }

  private void readRevision() {
    Drafter drafter = store.drafter();
    List<Object> now = List.of(drafter, drafter.base().statistics().revision());
    if (!now.equals(draftedFrom)) {
      drafter.translator().prepare();
      draftedFrom = now;
      revision.incrementAndGet();
    }
    revisionReadAt = System.nanoTime();
  }

  private void propose(SheetRow row) {
    Drafter drafter = store.drafter();
    FileEntry entry = row.entry();
    List<Draft> drafts =
        drafter.draftOwn(entry.forms().stream().map(form -> drafter.request(entry, form)).toList());
    for (int form = 0; form < drafts.size(); form++) {
      ground(row, form, drafts.get(form).request());
    }
    if (drafter.asksOutside()) {
      outside.add(row, drafts);
    }
    rows.drafted(row, drafts.stream().map(FormDraft::of).toList(), revision());
  }

  /**
   * The record keeps only the text of an outside translator's draft, so its doubts are found anew.
   */
  private void ground(SheetRow row, int form, DraftRequest request) {
    row.outsideDraft(form)
        .filter(saved -> !row.answers().containsKey(form))
        .map(saved -> store.drafter().ground(request, saved.text(), saved.origin()))
        .ifPresent(draft -> rows.improved(row, form, FormDraft.of(draft)));
  }

  static String reason(RuntimeException failure) {
    return failure instanceof PrecedentException
        ? String.valueOf(failure.getMessage())
        : "internal error: " + failure;
  }

  /** Stops drafting, and waits for the lessons in the queue. */
  @Override
  public void close() {
    outside.close();
    synchronized (this) {
      worker.shutdown();
    }
    try {
      if (lessons.get() > 0 && !worker.awaitTermination(1, TimeUnit.MINUTES)) {
        log.note("warning: the last accepted translations are in their file, but were not learned");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
