package org.precedent.project.review;

import java.util.List;

/**
 * What a page needs to catch up with a sheet.
 *
 * @param epoch names this run of the server, since versions start again with each
 * @param whole whether {@code rows} are all of them, and not only those that changed
 * @param drafting how many rows are still to be drafted
 * @param asking how many forms wait for an outside translator
 * @param learned counts the changes to what drafts are made from; -1 until the store is ready
 * @param undoable how many acceptances can be taken back
 * @param orphans what was typed for messages that have left the file
 * @param problem why the file cannot be read or the store cannot be used, or an empty string
 */
public record SheetChanges(
    String epoch,
    long version,
    boolean whole,
    List<RowView> rows,
    int drafting,
    int asking,
    long learned,
    int undoable,
    List<RowText> orphans,
    String problem) {}
