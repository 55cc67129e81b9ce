package org.precedent.snapshot;

import org.precedent.corpus.StoredExample;

/** Whose an example is. Each memory has its own rows, segments and models. */
public enum Memory {
  /** Other people's translations, from which the team borrows words and grammar. */
  BACKGROUND,
  /** The team's own translations and corrections, which decide terms and style. */
  TEAM;

  public static Memory of(StoredExample example) {
    return example.isBackground() ? BACKGROUND : TEAM;
  }
}
