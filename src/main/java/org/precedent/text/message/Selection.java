package org.precedent.text.message;

import java.util.ArrayList;
import java.util.List;
import org.precedent.text.TokenClass;

/**
 * A choice among several wordings inside a message, such as an ICU plural.
 *
 * @param argument the value that chooses, or empty if the message does not name it
 */
public record Selection(Kind kind, String argument, int start, int end, List<Branch> branches) {
  /** What the keys of the branches are. */
  public enum Kind {
    /** CLDR's plural categories, and exact numbers such as =0. */
    PLURAL,
    /** The same, where =1 is only another name for "one", so that both cannot be given. */
    PLURAL_WITHOUT_EXACT_NUMBERS,
    /** CLDR's ordinal categories. */
    ORDINAL,
    /** There are no keys: bars part the language's forms for whole numbers, in their order. */
    LISTED_PLURAL,
    /** Keys or ranges that are the same in every language. */
    FIXED
  }

  /**
   * One wording. The branches of a selection follow one another without a gap.
   *
   * @param start where the syntax that leads to it begins, white space included
   * @param textStart where its own text begins
   * @param end the offset after the syntax that closes it
   */
  public record Branch(String key, int start, int textStart, int textEnd, int end) {}

  /** Whether its branches are for the categories of a count. */
  public boolean isByCategory() {
    return kind == Kind.PLURAL || kind == Kind.PLURAL_WITHOUT_EXACT_NUMBERS;
  }

  boolean holds(Placeholder placeholder) {
    return start <= placeholder.start() && placeholder.end() <= end;
  }

  /** The syntax around the branches' texts, piece by piece. */
  List<Placeholder> marks(String text) {
    List<Placeholder> marks = new ArrayList<>();
    int from = start;
    for (Branch branch : branches) {
      marks.add(
          Placeholder.markup(TokenClass.CHOICE, from, text.substring(from, branch.textStart())));
      from = branch.textEnd();
    }
    marks.add(Placeholder.markup(TokenClass.CHOICE, from, text.substring(from, end)));
    marks.removeIf(mark -> mark.text().isBlank());
    return marks;
  }
}
