package org.precedent.formats.record;

/** Where a translation stands, the most unfinished first. Only a reviewed one is learned. */
public enum Standing {
  /** There is neither a translation nor a draft. */
  MISSING,
  /** Its source has changed since it was translated. */
  STALE,
  /** Another tool or a person marked it as needing review. */
  FUZZY,
  /** Precedent drafted it, and nobody has accepted it yet. */
  DRAFT,
  /** It is a phrase that merely repeats its source, as many tools fill a gap. */
  COPIED,
  REVIEWED
}
