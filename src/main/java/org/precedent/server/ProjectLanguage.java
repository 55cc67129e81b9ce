package org.precedent.server;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.precedent.ExampleBase;
import org.precedent.draft.DraftRequest;
import org.precedent.draft.Drafter;
import org.precedent.draft.Guidance;
import org.precedent.io.FileStamps;
import org.precedent.project.ProjectFile;
import org.precedent.project.ProjectStores;
import org.precedent.text.message.Message;

/**
 * One language of a project, as a server answers for it. Its store is only a cache, so a correction
 * goes into the project's record, from which the store learns it.
 */
public final class ProjectLanguage extends ServedStore {
  private final ProjectStores stores;
  private final ProjectFile file;
  private final ProjectDrafters drafters;
  private final List<ProjectFile> files;

  /** Those of the files when a client's request last had the store learn them. */
  private List<String> stamps;

  /**
   * @param files all of the language's
   */
  public ProjectLanguage(
      ProjectStores stores,
      List<ProjectFile> files,
      BiFunction<ExampleBase, Guidance, Drafter> maker) {
    this(stores, files, new ProjectDrafters(stores, files.get(0), maker));
  }

  private ProjectLanguage(ProjectStores stores, List<ProjectFile> files, ProjectDrafters drafters) {
    super(files.get(0).source(), files.get(0).target(), drafters);
    this.stores = stores;
    this.files = List.copyOf(files);
    this.drafters = drafters;
    file = files.get(0);
    stamps = stampsNow();
  }

  private List<String> stampsNow() {
    return files.stream()
        .flatMap(it -> Stream.of(it.template(), it.path()))
        .map(FileStamps::of)
        .toList();
  }

  /** An edit of the files counts from the next request on, also against an earlier correction. */
  @Override
  synchronized DraftRequest request(String text) {
    List<String> now = stampsNow();
    if (!now.equals(stamps)) {
      relearn();
      stamps = now;
    }
    return super.request(text);
  }

  @Override
  public void relearn() {
    stores.relearn(file);
  }

  @Override
  public Map<String, String> termsIn(String text) {
    Map<String, String> terms = new LinkedHashMap<>(super.termsIn(text));
    drafters.keptNames().stream().filter(text::contains).forEach(name -> terms.put(name, name));
    return terms;
  }

  @Override
  int keep(String text, String translation) {
    stores.correct(file, text, translation);
    return translator()
        .approved(Message.of(text))
        .flatMap(found -> found.examples().keySet().stream().findFirst())
        .orElse(0);
  }

  @Override
  boolean remove(int id) {
    return base()
            .example(id)
            .filter(it -> stores.withdraw(file, it.source(), it.target()))
            .isPresent()
        || super.remove(id);
  }
}
