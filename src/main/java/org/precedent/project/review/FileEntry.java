package org.precedent.project.review;

import org.precedent.formats.units.Unit;

/**
 * A unit of a file under review.
 *
 * @param ownDraft whether its translation is Precedent's, and so may give way to a newer draft
 */
record FileEntry(Unit unit, boolean ownDraft) {}
