package org.precedent.project.review;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.precedent.draft.Draft;
import org.precedent.draft.Drafter;
import org.precedent.formats.TextPair;
import org.precedent.formats.record.FileEntry;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.text.message.Message;

/**
 * Does a sheet's work on the store, on one thread, so that no request waits for it. Drafting goes a
 * row at a time and queues again, so a lesson is learned before the next row is drafted.
 */
final class Redrafter implements AutoCloseable {
  /** Drafting stops when no page has asked for this long. */
  private static final Duration ATTENTION = Duration.ofSeconds(10);

  /** A change that another process or sheet makes to the store is noticed within this time. */
  private static final Duration REVISION_AGE = Duration.ofMillis(500);

  private final SheetRows rows;
  private final DraftingStore store;
  private final Progress log;
  private final OutsideQueue outside;
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>());
  private final AtomicBoolean drafting = new AtomicBoolean();
  private final AtomicInteger lessons = new AtomicInteger();

  private volatile List<String> wanted = List.of();
  private volatile long askedAt;
  private volatile long revision = -1;
  private volatile String draftingProblem = "";
  private volatile String learningProblem = "";
  private long revisionReadAt;

  Redrafter(SheetRows rows, DraftingStore store, Progress log) {
    this.rows = rows;
    this.store = store;
    this.log = log;
    outside = new OutsideQueue(rows, store);
  }

  /** Drafts every row whose draft is missing or older than the store, these first. */
  void draft(List<String> first) {
    wanted = first;
    askedAt = System.nanoTime();
    if (drafting.compareAndSet(false, true)) {
      queueDraft();
    }
  }

  /** Adds corrections to the store. Their ids are put into the list that it returns. */
  List<Integer> learn(List<TextPair> lesson) {
    List<Map.Entry<Message, String>> pairs =
        lesson.stream().map(pair -> Map.entry(pair.message(), pair.target())).toList();
    List<Integer> ids = new ArrayList<>();
    if (!pairs.isEmpty()) {
      change(() -> ids.addAll(store.base().addAll(pairs)));
    }
    return ids;
  }

  /** Makes the store's import of this name hold these pairs. */
  void mirror(String name, List<TextPair> pairs) {
    change(() -> store.base().mirror(name, pairs));
  }

  /** Takes back what {@link #learn} added. Only the worker reads the ids, after it has put them. */
  void forget(List<Integer> ids) {
    change(
        () -> {
          if (!ids.isEmpty()) {
            store.base().takeBack(ids);
          }
        });
  }

  /** The revision of the store that drafts are made from. */
  long revision() {
    return revision;
  }

  /** How many rows are still to be drafted; at least 1 while the store has yet to change. */
  int remaining() {
    int stale = draftingProblem.isEmpty() ? rows.countToDraft(revision) : 0;
    return Math.max(stale, Math.min(1, lessons.get())) + outside.remaining();
  }

  /** Why the store cannot learn or draft, or an empty string. */
  String problem() {
    return Stream.of(learningProblem, draftingProblem, outside.problem())
        .filter(problem -> !problem.isEmpty())
        .findFirst()
        .orElse("");
  }

  private void change(Runnable change) {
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
      if (revision < 0 || System.nanoTime() - revisionReadAt > REVISION_AGE.toNanos()) {
        readRevision();
        store.translator().prepare();
      }
      Optional<SheetRow> next = rows.nextToDraft(wanted, revision);
      next.ifPresent(this::propose);
      draftingProblem = "";
      more = next.isPresent() && System.nanoTime() - askedAt < ATTENTION.toNanos();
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
    revision = store.base().statistics().revision();
    revisionReadAt = System.nanoTime();
  }

  private void propose(SheetRow row) {
    Drafter drafter = store.drafter();
    FileEntry entry = row.entry();
    List<Draft> drafts =
        drafter.draftOwn(entry.forms().stream().map(form -> drafter.request(entry, form)).toList());
    rows.drafted(row, drafts.stream().map(FormDraft::of).toList(), revision);
    if (drafter.asksOutside()) {
      outside.add(row, drafts);
    }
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
    worker.shutdown();
    try {
      if (lessons.get() > 0 && !worker.awaitTermination(1, TimeUnit.MINUTES)) {
        log.note("warning: the last accepted translations are in their file, but were not learned");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
