package org.precedent.project.layout;

import java.nio.file.Path;
import org.precedent.text.Language;

/**
 * One way to read a language out of a file's path.
 *
 * @param name the language as the path spells it
 */
record Named(Naming naming, String name, Language language) {
  Path path() {
    return naming.path(name);
  }
}
