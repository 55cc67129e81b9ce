package org.precedent.project.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.precedent.draft.Draft;
import org.precedent.draft.DraftRequest;

/**
 * Asks a language model or a command about a sheet's rows, on a thread of its own, so that the
 * examples' drafts show at once. An answer may cost money, so a form is asked about only once, and
 * again only if its glossary terms change.
 */
final class OutsideQueue implements AutoCloseable {
  private static final int BATCH = 8;

  /** A draft of one form of a row. */
  record FormOf(SheetRow row, int form, Draft draft) {
    private Key key() {
      return new Key(row.id(), form, draft.request());
    }
  }

  private record Key(String row, int form, DraftRequest request) {}

  private final SheetRows rows;
  private final DraftingStore store;
  private final Attention attention;
  private final Consumer<List<FormOf>> keeper;
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new LinkedBlockingQueue<>(1),
          new ThreadPoolExecutor.DiscardPolicy());

  private final Map<Key, Map<String, String>> termsWhenAsked = new HashMap<>();
  private final Map<Key, FormOf> due = new LinkedHashMap<>();
  private int underWay;
  private volatile String problem = "";

  /**
   * @param keeper saves answers, so that a later run need not ask for them
   */
  OutsideQueue(
      SheetRows rows, DraftingStore store, Attention attention, Consumer<List<FormOf>> keeper) {
    this.rows = rows;
    this.store = store;
    this.attention = attention;
    this.keeper = keeper;
  }

  /** Queues the forms of a row that want an answer, given the examples' draft of each. */
  void add(SheetRow row, List<Draft> drafts) {
    for (int form = 0; form < drafts.size(); form++) {
      Draft own = drafts.get(form);
      if (!own.isApproved()) {
        add(new FormOf(row, form, own), store.termsIn(own.message().text()));
      }
    }
    resume();
  }

  private synchronized void add(FormOf question, Map<String, String> terms) {
    Map<String, String> before = termsWhenAsked.put(question.key(), terms);
    boolean wanted =
        before == null
            ? question.row().outsideDraft(question.form()).isEmpty()
            : !before.equals(terms) || due.containsKey(question.key());
    if (wanted) {
      due.put(question.key(), question);
    }
  }

  /** Goes on asking, for as long as a page is open. */
  void resume() {
    if (remaining() > 0) {
      worker.execute(this::askAll);
    }
  }

  /** How many forms wait for an answer. */
  synchronized int remaining() {
    return due.size() + underWay;
  }

  /** Why the last questions failed, or an empty string. */
  String problem() {
    return problem;
  }

  private void askAll() {
    for (List<FormOf> batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
      try {
        ask(batch);
        problem = "";
      } catch (RuntimeException e) {
        problem = "Some drafts are the examples' alone: " + Redrafter.reason(e);
      }
    }
  }

  /** The rows on a screen come first, and those that were accepted meanwhile are left out. */
  private synchronized List<FormOf> nextBatch() {
    due.keySet().removeIf(key -> rows.get(key.row()).map(SheetRow::isAccepted).orElse(true));
    List<String> wanted = attention.wanted();
    // As an unsigned number, the -1 of a row that is not wanted sorts last.
    Comparator<FormOf> wantedFirst =
        Comparator.comparing(it -> wanted.indexOf(it.row().id()), Integer::compareUnsigned);
    List<FormOf> batch =
        due.values().stream().sorted(wantedFirst).limit(attention.lasts() ? BATCH : 0).toList();
    batch.forEach(question -> due.remove(question.key()));
    underWay = batch.size();
    return batch;
  }

  private void ask(List<FormOf> batch) {
    Queue<FormOf> answers = new ConcurrentLinkedQueue<>();
    try {
      store
          .drafter()
          .improve(
              batch.stream().map(FormOf::draft).toList(),
              draft -> answers.addAll(show(batch, draft)));
    } finally {
      if (!answers.isEmpty()) {
        keeper.accept(List.copyOf(answers));
      }
    }
  }

  /** Gives a draft to each form that asked for it, if it is a valid one from outside. */
  private List<FormOf> show(List<FormOf> batch, Draft draft) {
    List<FormOf> answers = new ArrayList<>();
    for (FormOf question : batch) {
      if (draft.origin().isOutside()
          && draft.isValid()
          && question.draft().request().equals(draft.request())) {
        rows.improved(question.row(), question.form(), FormDraft.of(draft));
        answers.add(new FormOf(question.row(), question.form(), draft));
      }
    }
    return answers;
  }

  @Override
  public synchronized void close() {
    due.clear();
    worker.shutdown();
  }
}
