package org.precedent.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One-step operations on the short lists that every sentence goes through. A stream costs more to
 * set up, and to compile, than such a list takes to read.
 */
public final class Lists {
  private Lists() {}

  public static <T, R> List<R> map(List<T> list, Function<? super T, ? extends R> change) {
    List<R> changed = new ArrayList<>(list.size());
    for (int index = 0; index < list.size(); index++) {
      changed.add(change.apply(list.get(index)));
    }
    return changed;
  }

  public static <T> List<T> filter(List<T> list, Predicate<? super T> test) {
    List<T> kept = new ArrayList<>();
    for (int index = 0; index < list.size(); index++) {
      if (test.test(list.get(index))) {
        kept.add(list.get(index));
      }
    }
    return kept;
  }

  public static <T> boolean any(List<T> list, Predicate<? super T> test) {
    for (int index = 0; index < list.size(); index++) {
      if (test.test(list.get(index))) {
        return true;
      }
    }
    return false;
  }
}
