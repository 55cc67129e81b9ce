package org.precedent.project.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.Provenance;
import org.precedent.text.Language;
import org.precedent.text.message.Fault;
import org.precedent.text.message.Message;
import org.precedent.text.message.Validation;

/**
 * A row as the page gets it.
 *
 * @param stamp changes when a person changes the entry's source or translation in the file
 * @param context the message's context, or else its key if that tells more than the source
 * @param stale whether the file's translation was made for another source
 * @param formerSource that source, if the file has it
 * @param confidence that of the least confident form's draft; null until there is a draft
 * @param typed what was typed and not yet accepted
 */
public record RowView(
    String id,
    String stamp,
    String context,
    String note,
    boolean stale,
    String formerSource,
    boolean accepted,
    boolean exact,
    @Nullable Double confidence,
    List<FormView> forms,
    @Nullable RowText typed) {

  /**
   * One plural form, or the whole of a plain message.
   *
   * @param saved what the file has
   * @param previous a person's translation, which is in the file or was kept for the former source
   * @param draft the latest draft
   * @param origin what wrote that draft
   * @param provenances whose examples it was built from, those that gave the most text first
   * @param ownDraft the examples' draft, if {@code draft} is an outside translator's
   * @param text what to show: a person's translation of this source if there is one, else the draft
   * @param before the first draft, if the latest differs from it
   * @param faults those of {@code text}
   * @param doubts those of {@code draft}
   */
  public record FormView(
      String source,
      String plural,
      String saved,
      String previous,
      String draft,
      String origin,
      List<Provenance> provenances,
      String ownDraft,
      String text,
      String before,
      List<FaultView> faults,
      List<DoubtView> doubts) {}

  /**
   * What validation found.
   *
   * @param error whether the translation would break the program
   * @param blocking whether the text is accepted only on purpose. So is a plural form without its
   *     count, which some platforms build but whose readers never see the number
   */
  public record FaultView(boolean error, boolean blocking, String message) {
    static List<FaultView> of(Message message, String text, Language target) {
      return text.isEmpty()
          ? List.of()
          : Validation.faults(message, text, target).stream()
              .map(
                  fault ->
                      new FaultView(
                          fault.isError(),
                          fault.isError() || fault.kind() == Fault.Kind.MISSING_COUNT,
                          fault.message()))
              .toList();
    }
  }

  /** A doubt, with its places in the source and in the draft. */
  public record DoubtView(
      String kind,
      String source,
      int sourceStart,
      int sourceEnd,
      String target,
      int start,
      int end) {}
}
