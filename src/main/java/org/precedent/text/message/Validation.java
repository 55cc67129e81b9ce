package org.precedent.text.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.TokenClass;

/**
 * The one check of a translation against its message. It judges drafts, stored translations and
 * people's files alike, so only what would break the program or show a wrong value is an error.
 */
public final class Validation {
  private static final Pattern COUNT = Pattern.compile("(?i)count|num|\\bn\\b");

  /** The syntaxes whose plural forms msgfmt does not check, or that only other formats have. */
  private static final Set<String> LENIENT_WITH_COUNTS =
      Set.of(
          "auto",
          "ordered",
          "android",
          "compose",
          "apple",
          "qt",
          "kde",
          "kde-kuit",
          "icu",
          "formatjs",
          "arb",
          "arb-escaped",
          "properties",
          "fluent",
          "i18next",
          "vue",
          "vue-8",
          "rails",
          "symfony",
          "laravel",
          "webextension",
          "go-template");

  /** A piece of a sentence, such as "of the", for which a language may have no word. */
  private static final Pattern FRAGMENT = Pattern.compile("\\s*+\\S++(?:\\s++\\S++)?\\s*+");

  private final MessageSyntax syntax;
  private final Message message;
  private final String plural;
  private final MessageParts source;
  private final MessageParts target;
  private final PluralCheck plurals;
  private final List<Fault> faults = new ArrayList<>();

  private Validation(
      Message message, MessageSyntax syntax, String translation, @Nullable Language language) {
    this.syntax = syntax;
    this.message = message;
    plural = message.plural();
    source = syntax.readAll(message.text());
    target = syntax.readAll(translation);
    plurals = new PluralCheck(source, target, language);
    if (translation.isBlank() && !message.text().isBlank()) {
      // An empty text counts as missing, so a space is how translators say that none is needed.
      boolean meant =
          !translation.isEmpty()
              && plural.isEmpty()
              && isPlain(source)
              && FRAGMENT.matcher(message.text()).matches();
      if (!meant || Characters.any(message.text(), Character::isLetterOrDigit)) {
        faults.add(new Fault(Fault.Kind.EMPTY, !meant, "the translation is empty"));
      }
    } else if (source.isWellFormed() && !target.isWellFormed()) {
      report(Fault.Kind.MALFORMED, true, target.error());
    } else if (!isPlain(source) || !isPlain(target)) {
      checkMissing();
      checkUnknown();
      checkTypes();
      checkOrder();
      checkBars();
      MarkupCheck.faults(source, target, syntax.needsEveryTag()).forEach(this::report);
      plurals.faults().forEach(this::report);
    }
  }

  private static boolean isPlain(MessageParts parts) {
    return parts.placeholders().isEmpty() && parts.selections().isEmpty();
  }

  /** What is wrong with a translation into a language, errors first. */
  public static List<Fault> faults(Message message, String translation, Language language) {
    return new Validation(message, MessageSyntaxes.of(message), translation, language).sorted();
  }

  /** The same, but for what only the language's plural rules can tell. */
  public static List<Fault> faults(Message message, String translation) {
    return new Validation(message, MessageSyntaxes.of(message), translation, null).sorted();
  }

  /** Whether a translation has no error in any language. */
  public static boolean passes(Message message, String translation) {
    return !Lists.any(faults(message, translation), Fault::isError);
  }

  /** Whether a translation has no error under a syntax, whatever the message names. */
  public static boolean passes(
      Message message, MessageSyntax syntax, String translation, Language language) {
    return !Lists.any(
        new Validation(message, syntax, translation, language).faults, Fault::isError);
  }

  private List<Fault> sorted() {
    return faults.stream().distinct().sorted(Comparator.comparing(f -> !f.isError())).toList();
  }

  /** A source that the program cannot read is no format, so nothing can break it. */
  private void report(Fault.Kind kind, boolean error, String message) {
    faults.add(new Fault(kind, error && source.isWellFormed(), message));
  }

  private void report(Fault fault) {
    report(fault.kind(), fault.isError(), fault.message());
  }

  /** The arguments that a text shows, each with the first placeholder that does. */
  static Map<String, Placeholder> shown(MessageParts parts) {
    Map<String, Placeholder> shown = new LinkedHashMap<>();
    parts.arguments().forEach(found -> shown.putIfAbsent(found.argument(), found));
    return shown;
  }

  private static boolean selectsBy(MessageParts parts, String argument) {
    return Lists.any(parts.selections(), found -> found.argument().equals(argument));
  }

  private void checkMissing() {
    Map<String, Placeholder> kept = shown(target);
    List<Placeholder> missing =
        Lists.filter(
            new ArrayList<>(shown(source).values()),
            one -> !kept.containsKey(one.argument()) && !isMisread(one, target));
    for (Placeholder lost : missing) {
      String name = describe(lost, source, target);
      if (missing.size() > 1 || !mayBeCount(lost, source)) {
        report(
            Fault.Kind.MISSING_PLACEHOLDER,
            !selectsBy(target, lost.argument()),
            name + " is missing");
      } else if (!message.servesOneNumber() && plurals.servesManyNumbers(plural)) {
        boolean stopsBuild = !LENIENT_WITH_COUNTS.contains(syntax.name());
        report(Fault.Kind.MISSING_COUNT, stopsBuild, plurals.lacksCount(name, plural));
      }
    }
    for (Selection selection : target.selections()) {
      checkEachBranch(selection);
    }
  }

  /** Whether the other text has a placeholder after all, run together with a letter. */
  private boolean isMisread(Placeholder placeholder, MessageParts other) {
    return syntax.isGuess()
        && !placeholder.isSequential()
        && Pattern.compile(Pattern.quote(placeholder.text()) + "[A-Za-z.]")
            .matcher(other.text())
            .find();
  }

  /** Laravel replaces ":name" within ":namen" too, so a translator can add an ending to it. */
  private boolean inflectsKnown(Placeholder written) {
    return written.text().startsWith(":")
        && Lists.any(source.arguments(), known -> written.text().startsWith(known.text()));
  }

  /** What every branch of the source's selection shows, every branch of the translation should. */
  private void checkEachBranch(Selection selection) {
    for (Placeholder wanted : shown(source).values()) {
      boolean everywhere =
          !selectsBy(source, wanted.argument())
              && Lists.any(
                  Lists.filter(
                      source.selections(), twin -> twin.argument().equals(selection.argument())),
                  twin -> lacking(source, twin, wanted).isEmpty());
      List<String> keys = everywhere ? lacking(target, selection, wanted) : List.of();
      if (!keys.isEmpty() && keys.size() < selection.branches().size()) {
        String message = "%s is missing from the branch '%s'".formatted(wanted.text(), keys.get(0));
        report(Fault.Kind.MISSING_PLACEHOLDER, !keys.get(0).startsWith("="), message);
      }
    }
  }

  static List<String> lacking(MessageParts parts, Selection selection, Placeholder wanted) {
    return Lists.map(
        Lists.filter(
            selection.branches(),
            branch ->
                !Lists.any(
                    parts.within(branch.textStart(), branch.textEnd()),
                    found -> found.argument().equals(wanted.argument()))),
        Selection.Branch::key);
  }

  /** In a plural form: whether an argument is the count, or none other is more likely to be. */
  private boolean mayBeCount(Placeholder argument, MessageParts parts) {
    return !plural.isEmpty()
        && !syntax.needsEveryArgument(parts)
        && (looksLikeCount(argument) || !Lists.any(parts.arguments(), Validation::looksLikeCount));
  }

  private static boolean looksLikeCount(Placeholder argument) {
    return argument.type() == TokenClass.NUMBER_ARGUMENT
        || COUNT.matcher(argument.argument()).find();
  }

  private void checkUnknown() {
    Map<String, Placeholder> known = shown(source);
    List<Placeholder> unknown =
        Lists.filter(
            new ArrayList<>(shown(target).values()),
            one ->
                !known.containsKey(one.argument())
                    && !selectsBy(source, one.argument())
                    && !isMisread(one, source)
                    && !inflectsKnown(one)
                    && !(mayBeText(one) && source.text().replace(" ", "").contains(one.text())));
    // "One file" may need its number in a language whose first form also serves 21.
    boolean addsCount =
        !plural.isEmpty()
            && unknown.size() == 1
            && !Lists.any(source.arguments(), Validation::looksLikeCount)
            && (looksLikeCount(unknown.get(0)) || PluralCheck.SINGULAR.contains(plural));
    for (Placeholder added : addsCount ? List.<Placeholder>of() : unknown) {
      report(
          Fault.Kind.UNKNOWN_PLACEHOLDER,
          !mayBeText(added),
          describe(added, target, source) + " is not in the source");
    }
    for (Selection selection : target.selections()) {
      String argument = selection.argument();
      if (!argument.isEmpty() && !known.containsKey(argument) && !selectsBy(source, argument)) {
        String message = "the source has no value '" + argument + "' to choose a branch by";
        report(Fault.Kind.UNKNOWN_PLACEHOLDER, true, message);
      }
    }
  }

  /**
   * Where nothing says that a program formats a text, what looks like a placeholder may be the
   * source's own braces or a per cent sign after a number.
   */
  private boolean mayBeText(Placeholder added) {
    return syntax.isGuess()
        && source.arguments().isEmpty()
        && (source.text().indexOf(added.text().charAt(0)) >= 0
            || (added.start() > 0 && Character.isDigit(target.text().charAt(added.start() - 1))));
  }

  /**
   * Names a placeholder of {@code parts} whose argument the other text lacks. Unnumbered ones close
   * ranks, so it is always the last argument that is lacking, whichever of them has gone.
   */
  private static String describe(Placeholder placeholder, MessageParts parts, MessageParts other) {
    List<String> all = spellings(parts);
    List<String> left = new ArrayList<>(all);
    spellings(other).forEach(left::remove);
    boolean plain =
        !placeholder.isSequential() || left.isEmpty() || left.contains(placeholder.text());
    String text = plain ? placeholder.text() : left.get(0);
    return Collections.frequency(all, text) > 1 ? "one " + text : text;
  }

  private static List<String> spellings(MessageParts parts) {
    return shown(parts).values().stream().map(Placeholder::text).toList();
  }

  private void checkTypes() {
    // With a placeholder lost, those after it take the wrong values. One fault says enough.
    if (Lists.any(faults, Fault::isError)) {
      return;
    }
    for (Placeholder written : target.arguments()) {
      List<Placeholder> meant =
          Lists.filter(source.arguments(), one -> one.argument().equals(written.argument()));
      if (!written.takes().isEmpty()
          && !meant.isEmpty()
          && !selectsBy(source, written.argument())
          && !Lists.any(meant, one -> one.takes().equals(written.takes()))) {
        String message = "%s takes the value that the source shows with %s";
        report(Fault.Kind.WRONG_TYPE, true, message.formatted(written.text(), meant.get(0).text()));
      }
    }
  }

  private void checkOrder() {
    List<String> wanted = pinned(source);
    List<String> written = pinned(target);
    if (!Lists.any(faults, Fault::isError)
        && shown(target).keySet().containsAll(wanted)
        && !wanted.equals(Lists.filter(written, wanted::contains))) {
      String message = "the placeholders must stay in the source's order, without positions";
      report(Fault.Kind.WRONG_ORDER, true, message);
    }
  }

  private static List<String> pinned(MessageParts parts) {
    return Lists.map(
        Lists.filter(parts.arguments(), one -> one.movable().isEmpty()), Placeholder::argument);
  }

  /** A text without a count is never asked for a plural form, so vue-i18n shows just one. */
  private void checkBars() {
    if (syntax.name().equals("vue") && isPlain(source) && !target.selections().isEmpty()) {
      report(
          Fault.Kind.MALFORMED, true, "only one side of the | is shown; write {'|'} to show one");
    }
  }
}
