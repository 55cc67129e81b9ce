package org.precedent.corpus;

/** Whether a pattern has a gap before its first word, and after its last. */
public enum OuterGaps {
  NEITHER,
  LEADING,
  TRAILING,
  BOTH;

  public boolean leading() {
    return this == LEADING || this == BOTH;
  }

  public boolean trailing() {
    return this == TRAILING || this == BOTH;
  }

  public int count() {
    return (leading() ? 1 : 0) + (trailing() ? 1 : 0);
  }
}
