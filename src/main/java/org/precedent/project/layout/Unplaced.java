package org.precedent.project.layout;

import java.nio.file.Path;
import java.util.Optional;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/**
 * A file that is too broken to tell its languages.
 *
 * @param language the one that its path names, if any
 */
public record Unplaced(Path file, Optional<Language> language, PrecedentException cause) {}
