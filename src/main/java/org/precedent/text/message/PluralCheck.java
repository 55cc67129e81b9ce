package org.precedent.text.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Language;
import org.precedent.text.Lists;

/**
 * The part of {@link Validation} that knows which forms a plural needs, and what they must show.
 */
final class PluralCheck {
  /** The forms that often serve a single number, which a translation may then spell out. */
  static final Set<String> SINGULAR = Set.of("zero", "one", "two");

  /** From this many numbers on, msgfmt takes a form to be for any, and asks for its count. */
  private static final int MANY_NUMBERS = 5;

  private static final String LACKS_FORM = "the plural lacks the form '%s', which %s needs";

  private final MessageParts source;
  private final MessageParts target;
  private final @Nullable Language language;
  private final List<Fault> faults = new ArrayList<>();

  /** Without a language it finds only what is wrong in any. */
  PluralCheck(MessageParts source, MessageParts target, @Nullable Language language) {
    this.source = source;
    this.target = target;
    this.language = language;
  }

  /** What is wrong with the plurals within the translation. */
  List<Fault> faults() {
    faults.clear();
    target.selections().forEach(this::check);
    return List.copyOf(faults);
  }

  boolean servesManyNumbers(String category) {
    return (language == null || !PluralCategories.areKnown(language))
        ? !SINGULAR.contains(category)
        : PluralCategories.numbers(language, category).limit(MANY_NUMBERS).count() == MANY_NUMBERS;
  }

  String lacksCount(String count, String category) {
    IntStream numbers =
        language == null ? IntStream.empty() : PluralCategories.numbers(language, category);
    String some = numbers.limit(3).mapToObj(Integer::toString).collect(Collectors.joining(", "));
    return "%s is missing, though the form serves %s"
        .formatted(count, some.isEmpty() ? "many numbers" : some + " and more");
  }

  private void check(Selection selection) {
    checkEmptyBranches(selection);
    if (language == null) {
      return;
    }
    if (selection.kind() == Selection.Kind.LISTED_PLURAL) {
      checkListedForms(selection, PluralTable.PHP.forms(language));
    }
    for (String category : Outline.missingCategories(selection, language)) {
      report(Fault.Kind.MISSING_BRANCH, false, LACKS_FORM.formatted(category, language));
    }
    Placeholder count = Validation.shown(source).get(selection.argument());
    if (count == null
        || !selection.isByCategory()
        || Lists.any(
            target.arguments(),
            it -> it.argument().equals(count.argument()) && !selection.holds(it))) {
      return;
    }
    for (String key : Validation.lacking(target, selection, count)) {
      // Flutter takes =1 for another name of "one".
      boolean alias =
          selection.kind() == Selection.Kind.PLURAL_WITHOUT_EXACT_NUMBERS && key.equals("=1");
      String category = alias ? "one" : key;
      if (PluralCategories.ALL.contains(category) && servesManyNumbers(category)) {
        String problem =
            "in the branch '%s', %s".formatted(key, lacksCount(count.text(), category));
        report(Fault.Kind.MISSING_COUNT, false, problem);
      }
    }
  }

  /** A branch may be empty where it only adds an ending, but not where it is the whole text. */
  private void checkEmptyBranches(Selection plural) {
    boolean whole = plural.end() - plural.start() >= target.text().strip().length();
    if (whole
        && plural.kind() != Selection.Kind.FIXED
        && hasEmptyBranch(target, plural)
        && !Lists.any(source.selections(), model -> hasEmptyBranch(source, model))) {
      report(Fault.Kind.EMPTY, true, "a form of the plural is empty");
    }
  }

  private static boolean hasEmptyBranch(MessageParts parts, Selection selection) {
    return Lists.any(
        selection.branches(),
        branch -> parts.text().substring(branch.textStart(), branch.textEnd()).isBlank());
  }

  /** Forms between bars have no keys, so their places say which numbers they serve. */
  private void checkListedForms(Selection plural, List<String> categories) {
    for (int index = 0; index < categories.size(); index++) {
      String category = categories.get(index);
      if (index >= plural.branches().size()) {
        report(Fault.Kind.MISSING_BRANCH, false, LACKS_FORM.formatted(category, language));
        continue;
      }
      Selection.Branch form = plural.branches().get(index);
      if (!target.text().substring(form.textStart(), form.textEnd()).contains(plural.argument())
          && servesManyNumbers(category)) {
        report(Fault.Kind.MISSING_COUNT, false, lacksCount(plural.argument(), category));
      }
    }
  }

  private void report(Fault.Kind kind, boolean error, String message) {
    faults.add(new Fault(kind, error, message));
  }
}
