package org.precedent.project.layout;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import org.precedent.text.Language;

/**
 * What a project says about its own layout.
 *
 * @param codes the languages of names that are the project's own, such as "cn"
 * @param excluded whether a file or a whole folder is to be left out, given its absolute path
 */
public record LayoutRules(Map<String, Language> codes, Predicate<Path> excluded) {

  public LayoutRules {
    codes = Map.copyOf(codes);
  }
}
