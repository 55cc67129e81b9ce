package org.precedent.server;

import java.util.function.Function;
import org.precedent.ExampleBase;
import org.precedent.draft.Drafter;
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

  /**
   * @param file any of the language's files
   */
  public ProjectLanguage(
      ProjectStores stores, ProjectFile file, Function<ExampleBase, Drafter> drafters) {
    super(file.source(), file.target(), () -> drafters.apply(stores.learn(file)));
    this.stores = stores;
    this.file = file;
  }

  @Override
  int correct(String text, String translation) {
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
