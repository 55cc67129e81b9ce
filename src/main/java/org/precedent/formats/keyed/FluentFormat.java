package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;
import org.precedent.formats.join.PluralChoice;
import org.precedent.formats.keyed.FluentPattern.Select;
import org.precedent.formats.keyed.FluentPattern.Sentence;
import org.precedent.formats.keyed.FluentPattern.Variant;
import org.precedent.formats.units.Unit;
import org.precedent.text.Language;
import org.precedent.text.message.PluralCategories;

/**
 * Mozilla's Fluent. A translator may choose other selectors than the source has, so a translated
 * value keeps its own variants, and each is paired with the source's variant for the same case.
 */
final class FluentFormat implements KeyedFormat {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final Pattern VARIABLE = Pattern.compile("\\$[-\\w]++");

  /** FreeMarker's templates have the same extension. */
  private static final Pattern TEMPLATE = Pattern.compile("\\A\\s*+<|<#\\w|\\[#\\w");

  @Override
  public String name() {
    return "fluent";
  }

  @Override
  public List<String> extensions() {
    return List.of("ftl");
  }

  @Override
  public boolean recognises(FileContent file) {
    return !TEMPLATE.matcher(file.head()).find();
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    return FluentParser.parse(file);
  }

  @Override
  public String context(String unitKey, List<String> path) {
    return path.get(1).isEmpty() ? path.get(0) : String.join(".", path);
  }

  @Override
  public List<Unit.Form> forms(Entry source, @Nullable Entry target, Language language) {
    List<Unit.Form> forms = new ArrayList<>();
    new Pairing(source, FluentParser.pattern(source), language, forms)
        .add(shape(source, target, language), Map.of(), "");
    return forms;
  }

  @Override
  public String spell(NewValue value, FileStyle style) {
    Iterator<String> texts = value.texts().iterator();
    FluentPattern pattern =
        shape(value.source(), value.old(), value.language())
            .replace(old -> new Sentence(texts.next()));
    String indent = value.source().key().isEmpty() ? value.indent() : value.indent() + style.step();
    return written(pattern, indent, style);
  }

  /** The translation's pattern, or for a missing one the pattern to fill, with empty sentences. */
  private static FluentPattern shape(Entry source, @Nullable Entry target, Language language) {
    return target != null && !target.value().isEmpty()
        ? FluentParser.pattern(target)
        : adapted(FluentParser.pattern(source), language);
  }

  private static FluentPattern adapted(FluentPattern pattern, Language language) {
    if (!(pattern instanceof Select select)) {
      return new Sentence("");
    }
    boolean plural = isPlural(select);
    List<Variant> variants = new ArrayList<>();
    for (Variant variant : select.variants()) {
      if (!plural || !PluralCategories.ALL.contains(variant.key())) {
        variants.add(
            new Variant(
                variant.key(),
                variant.isDefault() && !plural,
                adapted(variant.pattern(), language)));
      }
    }
    for (String category : plural ? PluralCategories.of(language) : List.<String>of()) {
      variants.add(
          new Variant(
              category,
              category.equals("other"),
              adapted(variant(select, category, language), language)));
    }
    return variants.size() == 1
        ? variants.get(0).pattern()
        : new Select(select.selector(), variants);
  }

  /** Whether it selects by a count. One for platforms or genders has an "other" too. */
  private static boolean isPlural(Select select) {
    return select.selector().contains("$")
        && !select.selector().contains("ordinal")
        && select.variants().stream()
            .anyMatch(variant -> PluralCategories.ALL.contains(variant.key()))
        && select.variants().stream()
            .allMatch(
                variant ->
                    PluralCategories.ALL.contains(variant.key())
                        || NUMBER.matcher(variant.key()).matches());
  }

  /** The source's variant from which to translate the variant with a key. */
  private static FluentPattern variant(Select source, String key, Language language) {
    Map<String, String> texts = new HashMap<>();
    source
        .variants()
        .forEach(
            variant ->
                texts.put(variant.key(), variant.pattern().sentences().findFirst().orElse("")));
    String model = key.equals("one") ? new PluralChoice(language).model(key, texts) : key;
    return source.variants().stream()
        .filter(variant -> variant.key().equals(model))
        .findFirst()
        .orElseGet(source::fallback)
        .pattern();
  }

  /** What follows the equals sign or a variant's key. Further lines get this indentation. */
  private static String written(FluentPattern pattern, String indent, FileStyle style) {
    String newLine = style.lineEnd() + indent;
    if (pattern instanceof Select select) {
      StringBuilder text = new StringBuilder(newLine + "{ " + select.selector() + " ->");
      String inner = indent + style.step();
      for (Variant variant : select.variants()) {
        text.append(style.lineEnd())
            .append(variant.isDefault() ? inner.substring(1) + "*" : inner)
            .append('[' + variant.key() + ']')
            .append(written(variant.pattern(), inner + style.step(), style));
      }
      return text + newLine + "}";
    }
    String text = ((Sentence) pattern).text();
    boolean block = text.indexOf('\n') > 0 && "[*.".indexOf(text.charAt(0)) < 0;
    return (block ? newLine : " ")
        + text.replaceAll("\n(?!\n)", "\n" + indent).replace("\n", style.lineEnd());
  }

  /** Pairs each sentence of a translation with the source's sentence for the same variants. */
  private record Pairing(
      Entry entry, FluentPattern source, Language language, List<Unit.Form> forms) {
    void add(FluentPattern target, Map<String, String> keys, String category) {
      if (target instanceof Sentence sentence) {
        Unit.Form form = form(sentence.text(), keys, category);
        boolean exact = keys.values().stream().anyMatch(NUMBER.asMatchPredicate());
        forms.add(exact ? new Unit.Form(form.message().forOneNumber(), form.translation()) : form);
        return;
      }
      Select select = (Select) target;
      for (Variant variant : select.variants()) {
        Map<String, String> chosen = new HashMap<>(keys);
        chosen.put(subject(select), variant.key());
        add(variant.pattern(), chosen, isPlural(select) ? category(variant.key()) : category);
      }
    }

    private Unit.Form form(String translation, Map<String, String> keys, String category) {
      FluentPattern pattern = source;
      String plural = category;
      while (pattern instanceof Select select) {
        plural = plural.isEmpty() && isPlural(select) ? "other" : plural;
        pattern = variant(select, keys.getOrDefault(subject(select), ""), language);
      }
      return new Unit.Form(
          entry.message().withText(((Sentence) pattern).text()).withPlural(plural), translation);
    }

    private String category(String key) {
      return NUMBER.matcher(key).matches()
          ? PluralCategories.select(language, Long.parseLong(key))
          : key;
    }

    /** What a selector is about, so that {@code $n} and {@code NUMBER($n)} count as one. */
    private static String subject(Select select) {
      return VARIABLE
          .matcher(select.selector())
          .results()
          .findFirst()
          .map(found -> found.group())
          .orElse(select.selector());
    }
  }
}
