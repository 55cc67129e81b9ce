package org.precedent.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.ibm.icu.util.ULocale;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRouting;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.precedent.formats.bytes.FileContent;
import org.precedent.project.review.OtherLanguages;
import org.precedent.project.review.Review;
import org.precedent.project.review.RowText;
import org.precedent.project.review.Sheet;
import org.precedent.project.review.SheetProject;
import org.precedent.text.Language;

/** The routes of the review page. {@code api/openapi.json} describes them. */
record ReviewApi(Review review, LanguagePairs pairs, Workers workers) {
  static final String PATH = "/api/review/files";

  /** A request here may hold a whole file, or all of its rows. */
  static final int MAX_BYTES = 32 << 20;

  private static final int MAX_FORMS = 20;
  private static final int MAX_VERSION = 999_999_999;

  void route(JavalinDefaultRouting routes) {
    routes.get(PATH, this::files);
    routes.post(PATH, this::drop);
    routes.delete(PATH + "/{file}", this::remove);
    routes.get(PATH + "/{file}/content", this::download);
    routes.post(PATH + "/{file}/translation", this::addTranslation);
    routes.post(PATH + "/{file}/learn", this::learn);
    routes.get(PATH + "/{file}/rows", this::rows);
    routes.post(PATH + "/{file}/rows/{row}/check", this::check);
    routes.post(PATH + "/{file}/rows/{row}/advice", this::advice);
    routes.get(PATH + "/{file}/rows/{row}/languages", this::languages);
    routes.post(PATH + "/{file}/rows/{row}/changed-terms", this::changedTerms);
    routes.post(PATH + "/{file}/terms", this::addTerm);
    routes.get(PATH + "/{file}/findings", this::findings);
    routes.delete(PATH + "/{file}/findings/{finding}", this::dismiss);
    routes.post(PATH + "/{file}/typed", this::typed);
    routes.post(PATH + "/{file}/accept", this::accept);
    routes.post(PATH + "/{file}/undo", this::undo);
  }

  private void files(Context context) {
    ObjectNode answer = Json.object().put("drops", review.takesDrops());
    ArrayNode files = answer.putArray("files");
    review.sheets().forEach(sheet -> files.add(describe(sheet)));
    Json.send(context, answer);
  }

  private JsonNode describe(Sheet sheet) {
    ObjectNode file =
        Json.object()
            .put("id", sheet.id())
            .put("name", sheet.name())
            .put("dropped", review.wasDropped(sheet))
            .put("lacksTranslation", review.lacksTranslation(sheet));
    file.set("source", describe(sheet.source()));
    return file.set("target", describe(sheet.target()));
  }

  private JsonNode describe(Language language) {
    return describe(language, pairs.code(language));
  }

  private static JsonNode describe(Language language, String code) {
    boolean rightToLeft = ULocale.forLanguageTag(language.tag()).isRightToLeft();
    return LanguagePairs.named(code).put("direction", rightToLeft ? "rtl" : "ltr");
  }

  private void drop(Context context) {
    Fields fields = Fields.of(context);
    Sheet sheet = review.drop(uploads(fields), pairs.chosen(fields));
    Json.send(context.status(HttpStatus.CREATED), describe(sheet));
  }

  private void addTranslation(Context context) {
    Sheet sheet = sheet(context);
    review.addTranslation(sheet, uploads(Fields.of(context)).get(0));
    Json.send(context, describe(sheet));
  }

  private static List<FileContent> uploads(Fields fields) {
    List<FileContent> files =
        fields.objects("files").stream()
            .map(file -> FileContent.uploaded(plainName(file), file.bytes("content")))
            .toList();
    if (files.isEmpty()) {
      throw Refusal.badRequest("files is empty");
    }
    return files;
  }

  /** A download is not packed, so the name must not say that it is. */
  private static String plainName(Fields file) {
    return file.nonBlank("name").replaceAll("(?s).*[/\\\\]|\\p{Cc}|(?i:\\.gz)$", "");
  }

  private void learn(Context context) {
    Json.send(context, Json.object().put("pairs", review.learn(sheet(context))));
  }

  private void remove(Context context) {
    review.remove(sheet(context));
    Json.send(context, Json.object().put("removed", 1));
  }

  private void download(Context context) {
    byte[] content = sheet(context).content();
    context.contentType("application/octet-stream").header("Content-Disposition", "attachment");
    context.result(content);
  }

  private void rows(Context context) {
    Sheet sheet = sheet(context);
    sheet.attend(List.of(Fields.of(context).text("wanted", "").split(",")));
    Json.send(context, changes(sheet, Fields.of(context)));
  }

  private static JsonNode changes(Sheet sheet, Fields fields) {
    return Json.of(
        sheet.changes(fields.text("epoch", ""), fields.number("since", 0, 0, MAX_VERSION)));
  }

  private void check(Context context) {
    Object faults =
        sheet(context).check(context.pathParam("row"), Fields.of(context).texts("texts"));
    Json.send(context, Json.of(Map.of("faults", faults)));
  }

  private void advice(Context context) {
    Fields fields = Fields.of(context);
    Sheet sheet = sheet(context);
    String row = context.pathParam("row");
    int form = fields.number("form", 0, 0, MAX_FORMS);
    String shown = fields.text("text", "");
    // The time limit is for the work, and not for the learning of a project.
    sheet.awaitStore();
    Json.send(context, Json.of(workers.read(() -> sheet.advise(row, form, shown))));
  }

  private void languages(Context context) {
    ArrayNode answer = Json.array();
    for (OtherLanguages.Rendering other :
        project(context).otherLanguages(context.pathParam("row"))) {
      ObjectNode item = answer.addObject();
      item.set("language", describe(other.language(), other.language().tag()));
      item.set("texts", Json.of(other.texts()));
    }
    Json.send(context, answer);
  }

  private void changedTerms(Context context) {
    Fields fields = Fields.of(context);
    Sheet sheet = sheet(context);
    String row = context.pathParam("row");
    int form = fields.number("form", 0, 0, MAX_FORMS);
    Json.send(
        context,
        Json.of(sheet.changedTerms(row, form, fields.text("before"), fields.text("after"))));
  }

  private void addTerm(Context context) {
    Fields fields = Fields.of(context);
    String term = fields.nonBlank("source");
    Path file =
        fields.flag("keep")
            ? project(context).keepName(term)
            : project(context).addTerm(term, fields.nonBlank("target"));
    Json.send(context, Json.object().put("place", String.valueOf(file.getFileName())));
  }

  private void findings(Context context) {
    Json.send(context, Json.of(project(context).findings()));
  }

  private void dismiss(Context context) {
    Json.send(context, Json.of(project(context).dismiss(context.pathParam("finding"))));
  }

  private void typed(Context context) {
    List<RowText> entries = entries(Fields.of(context));
    sheet(context).type(entries);
    Json.send(context, Json.object().put("kept", entries.size()));
  }

  private void accept(Context context) {
    Fields fields = Fields.of(context);
    Sheet sheet = sheet(context);
    ObjectNode answer = Json.object();
    ObjectNode refused = answer.putObject("refused");
    sheet
        .accept(entries(fields), fields.flag("force"))
        .forEach((row, obstacle) -> refused.put(row, obstacle.name().toLowerCase(Locale.ROOT)));
    Json.send(context, answer.set("changes", changes(sheet, fields)));
  }

  private void undo(Context context) {
    Sheet sheet = sheet(context);
    ObjectNode answer = Json.object().set("undone", Json.of(sheet.undo()));
    Json.send(context, answer.set("changes", changes(sheet, Fields.of(context))));
  }

  private static List<RowText> entries(Fields fields) {
    return fields.objects("entries").stream()
        .map(entry -> new RowText(entry.text("id"), entry.text("stamp"), entry.texts("texts")))
        .toList();
  }

  private SheetProject project(Context context) {
    return review.project(sheet(context));
  }

  private Sheet sheet(Context context) {
    return review
        .sheet(context.pathParam("file"))
        .orElseThrow(
            () ->
                new Refusal(HttpStatus.NOT_FOUND, "this server has no such file; reload the page"));
  }
}
