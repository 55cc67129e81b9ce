package org.precedent.text.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.TokenClass;

/**
 * The plan of a translation: the syntax to write as it is, and between it the stretches of the
 * source to translate. A plural gets the branches of the target language, so one stretch may be
 * translated several times, or not at all.
 */
public final class Outline {
  /** A part of the translation. */
  public sealed interface Item {}

  /** Syntax or white space. */
  public record Verbatim(String text) implements Item {}

  /**
   * Words of the source, without white space at either end.
   *
   * @param plural the category of the branch that they are translated for, or empty
   */
  public record Passage(int start, int end, String plural) implements Item {}

  private static final String ONE = "one";
  private static final String OTHER = "other";

  /** Branches multiply as plurals nest. Past this many items, each keeps the source's own. */
  private static final int MAX_ITEMS = 2000;

  private final MessageParts parts;
  private final String text;
  private final Language target;
  private final List<Item> items = new ArrayList<>();

  private Outline(MessageParts parts, Language target) {
    this.parts = parts;
    this.text = parts.text();
    this.target = target;
  }

  /** The items of a translation, in order. It is empty if the text is best translated whole. */
  public static List<Item> of(MessageParts parts, Language target, String plural) {
    if (!Lists.any(parts.placeholders(), found -> found.type() == TokenClass.CHOICE)) {
      return List.of();
    }
    Outline outline = new Outline(parts, target);
    outline.add(0, parts.text().length(), plural, -1);
    return outline.items;
  }

  /**
   * The items of a translation that keeps in order the arguments that cannot be given positions.
   * Each is in a passage of its own, with the word before it, which is often its preposition.
   */
  public static List<Item> inArgumentOrder(MessageParts parts, Language target, String plural) {
    Outline outline = new Outline(parts, target);
    String text = parts.text();
    int from = 0;
    int earliest = -1;
    for (Placeholder found : parts.outermost()) {
      if (earliest >= 0 && parts.movable(found.start(), found.end()).isEmpty()) {
        int wordEnd = text.substring(0, found.start()).stripTrailing().length();
        int space = text.lastIndexOf(' ', wordEnd - 1);
        int cut = space >= earliest ? space : Math.max(earliest, wordEnd);
        outline.addWords(from, cut, plural);
        from = target.isUnspaced() && cut == space ? cut + 1 : cut;
      }
      if (earliest >= 0 || parts.movable(found.start(), found.end()).isEmpty()) {
        earliest = found.end();
      }
    }
    outline.addWords(from, text.length(), plural);
    return outline.items;
  }

  /** Adds a stretch, looking only at the selections after number {@code parent}. */
  private void add(int from, int to, String plural, int parent) {
    int at = from;
    for (int index = parent + 1; index < parts.selections().size(); index++) {
      Selection selection = parts.selections().get(index);
      if (selection.start() >= at && selection.end() <= to) {
        addFlat(at, selection.start(), plural);
        addSelection(index, plural);
        at = selection.end();
      }
    }
    addFlat(at, to, plural);
  }

  /** Adds a stretch without selections. It may have marks that stay in place, as a heading's. */
  private void addFlat(int from, int to, String plural) {
    int at = from;
    for (Placeholder mark : parts.within(from, to)) {
      if (mark.type() == TokenClass.CHOICE) {
        addWords(at, mark.start(), plural);
        copy(mark.start(), mark.end());
        at = mark.end();
      }
    }
    addWords(at, to, plural);
  }

  private void addWords(int from, int to, String plural) {
    int start = Math.min(to, Characters.skipSpace(text, from));
    int end = to;
    while (end > start && Characters.isSpace(text.charAt(end - 1))) {
      end--;
    }
    copy(from, start);
    if (start < end) {
      items.add(new Passage(start, end, plural));
    }
    copy(end, to);
  }

  private void copy(int from, int to) {
    if (from < to) {
      items.add(new Verbatim(text.substring(from, to)));
    }
  }

  private void addSelection(int index, String plural) {
    Selection selection = parts.selections().get(index);
    List<Selection.Branch> branches = selection.branches();
    copy(selection.start(), branches.get(0).start());
    boolean first = true;
    for (Form form : forms(selection)) {
      Selection.Branch model = form.model();
      String head = text.substring(model.start(), model.textStart());
      if (selection.kind() == Selection.Kind.LISTED_PLURAL) {
        head = first ? "" : "|";
      } else if (!form.key().equals(model.key())) {
        // Fluent's star marks the one default variant.
        head = head.replace(model.key(), form.key()).replace("*", "");
      }
      items.add(new Verbatim(head));
      add(model.textStart(), model.textEnd(), category(selection, form, plural), index);
      copy(model.textEnd(), model.end());
      first = false;
    }
    copy(branches.get(branches.size() - 1).end(), selection.end());
  }

  private static String category(Selection selection, Form form, String outer) {
    if (selection.kind() == Selection.Kind.FIXED || selection.kind() == Selection.Kind.ORDINAL) {
      return outer;
    }
    if (PluralCategories.ALL.contains(form.key())) {
      return form.key();
    }
    return isExactlyOne(form.key()) ? ONE : "";
  }

  /** A branch of the translation, and the branch of the source that it translates. */
  private record Form(String key, Selection.Branch model) {}

  private List<Form> forms(Selection selection) {
    List<Selection.Branch> branches = selection.branches();
    List<Form> own = Lists.map(branches, branch -> new Form(branch.key(), branch));
    if (selection.kind() == Selection.Kind.FIXED || items.size() > MAX_ITEMS) {
      return own;
    }
    boolean listed = selection.kind() == Selection.Kind.LISTED_PLURAL;
    Selection.Branch other = branch(selection, OTHER).orElse(branches.get(branches.size() - 1));
    Optional<Selection.Branch> one =
        listed
            ? Optional.of(branches.get(0))
            : branch(selection, ONE)
                .or(() -> branches.stream().filter(b -> isExactlyOne(b.key())).findFirst());
    // "One file" cannot serve as a form that is also used for 21.
    boolean recurs =
        selection.kind() != Selection.Kind.ORDINAL
            && PluralCategories.numbers(target, ONE)
                .anyMatch(number -> number != 1 && !hasBranchFor(selection, number));
    boolean spelt =
        one.isPresent() && showsCount(selection, other) && !showsCount(selection, one.get());
    boolean replacesExact =
        recurs && selection.kind() == Selection.Kind.PLURAL_WITHOUT_EXACT_NUMBERS;
    List<Form> forms = new ArrayList<>(listed ? List.of() : own);
    forms.removeIf(
        form ->
            PluralCategories.ALL.contains(form.key())
                || (replacesExact && isExactlyOne(form.key())));
    boolean hasExactOne = Lists.any(forms, form -> isExactlyOne(form.key()));
    for (String category : categories(selection, target)) {
      if (!category.equals(ONE)) {
        forms.add(new Form(category, branch(selection, category).orElse(other)));
      } else if (recurs || !hasExactOne || branch(selection, ONE).isPresent()) {
        forms.add(new Form(ONE, recurs && spelt ? other : one.orElse(other)));
      }
    }
    return forms;
  }

  private static List<String> categories(Selection selection, Language language) {
    return switch (selection.kind()) {
      case FIXED -> List.of();
      case ORDINAL -> PluralCategories.ofOrdinals(language);
      case LISTED_PLURAL -> PluralTable.PHP.forms(language);
      case PLURAL, PLURAL_WITHOUT_EXACT_NUMBERS -> PluralCategories.of(language);
    };
  }

  /** The forms for everyday whole numbers that a language needs and a plural lacks. */
  static List<String> missingCategories(Selection selection, Language language) {
    if (!selection.isByCategory()) {
      return List.of();
    }
    boolean hasOne = Lists.any(selection.branches(), branch -> isExactlyOne(branch.key()));
    List<String> missing = new ArrayList<>(PluralCategories.ofWholeNumbers(language));
    // Where no whole number is "other", as in Russian, that branch serves for the last form.
    missing.remove(missing.size() - 1);
    missing.removeIf(key -> branch(selection, key).isPresent() || (hasOne && key.equals(ONE)));
    return selection.branches().size() > 1 ? missing : List.of();
  }

  private static boolean hasBranchFor(Selection selection, int number) {
    return branch(selection, "=" + number).or(() -> branch(selection, "" + number)).isPresent();
  }

  private static boolean isExactlyOne(String key) {
    return key.equals("=1") || key.equals("1");
  }

  private static Optional<Selection.Branch> branch(Selection selection, String key) {
    return selection.branches().stream().filter(branch -> branch.key().equals(key)).findFirst();
  }

  private boolean showsCount(Selection selection, Selection.Branch branch) {
    return Lists.any(
        parts.within(branch.textStart(), branch.textEnd()),
        found -> found.argument().equals(selection.argument()));
  }
}
