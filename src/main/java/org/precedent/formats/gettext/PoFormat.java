package org.precedent.formats.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.StatedLanguages;
import org.precedent.io.Progress;
import org.precedent.text.Language;

/** gettext's PO and POT files. */
public final class PoFormat implements FileFormat {
  /** The comments above a header that are the program's, and not one language's translators'. */
  private static final Pattern LEGAL = Pattern.compile("(?i)copyright|licen[sc]e");

  @Override
  public String name() {
    return "po";
  }

  @Override
  public Kind kind() {
    return Kind.BILINGUAL;
  }

  @Override
  public List<String> extensions() {
    return List.of("po", "pot");
  }

  @Override
  public boolean isExport(FileContent file) {
    return ExportedCatalog.wrote(PoParser.parseHeader(file).catalog());
  }

  @Override
  public StatedLanguages languages(FileContent file) {
    Catalog catalog = PoParser.parseHeader(file).catalog();
    LanguageTags tags = new LanguageTags();
    return new StatedLanguages(
        tags.parse(catalog.field("X-Source-Language")),
        tags.parse(CatalogDirection.statedLanguage(catalog, tags)).stream().toList());
  }

  @Override
  public MessageFile open(
      FileContent file, @Nullable FileContent translated, ReadOptions options, Progress progress) {
    PoFile parsed = parse(file, options.text());
    Catalog catalog = parsed.catalog();
    LanguageTags tags = new LanguageTags();
    String from = catalog.field("X-Source-Language");
    String to = CatalogDirection.statedLanguage(catalog, tags);
    if (!tags.suit(from, to, options)) {
      throw LanguageTags.unsuitable(file.name(), from, to, options);
    }
    return new PoMessages(file, parsed, options.target(), progress);
  }

  /** Keeps what the program's developers wrote, and drops all that belongs to a translation. */
  @Override
  public MessageFile start(FileContent model, ReadOptions options, Progress progress) {
    PoFile file = parse(model, options.text());
    Language target = options.target();
    boolean template = new LanguageTags().parse(file.catalog().field("Language")).isEmpty();
    int forms = PluralForms.of(target).orElse(PluralForms.ENGLISH).count();
    List<SourceText.Edit> changes = new ArrayList<>(new PoHeader(file).restart(target));
    PoLayout layout = PoLayout.of(file);
    int headerStart = file.header().map(PoFile.Entry::start).orElse(-1);
    for (PoFile.Entry entry : file.entries()) {
      PoEditor editor = new PoEditor(entry, layout);
      boolean header = entry.start() == headerStart;
      changes.addAll(editor.markFuzzy(false));
      changes.addAll(
          editor.remove(
              line ->
                  line.isFormerSource()
                      || (line.isFree()
                          && !template
                          && !(header && LEGAL.matcher(line.text()).find()))));
      if (!header) {
        changes.add(
            editor.translate(Collections.nCopies(entry.message().isPlural() ? forms : 1, "")));
      }
    }
    file.obsolete().forEach(line -> changes.add(line.removal()));
    String text = new String(file.source().encode(changes, UTF_8), UTF_8);
    byte[] blank = (text.stripTrailing() + layout.lineEnd()).getBytes(UTF_8);
    FileContent started = new FileContent(model.name(), blank);
    return new PoMessages(started, parse(started, TextOptions.DEFAULT), target, progress);
  }

  @Override
  public void learn(FileContent file, ReadOptions options, Progress progress, PairCollector pairs) {
    parse(file, options.text()).catalog().pairs(options, pairs);
  }

  private static PoFile parse(FileContent file, TextOptions options) {
    return PoParser.parse(SourceText.decode(file, options, SourceText.CATALOG_CHARSET));
  }
}
