package org.precedent.store.derived;

import java.nio.file.Path;
import java.util.List;
import org.precedent.snapshot.Import;

/**
 * A store's use of a {@link SharedBackground}, whose files it reads in place. The record holds
 * nothing of it, so a store that loses the link merely has no background.
 *
 * @param exampleOffset is added to the ids of the background's examples, so that they follow those
 *     that the store had given before
 * @param importOffset the same for its imports
 * @param imports with the ids that they have in the store
 */
public record BackgroundLink(
    Path folder, int examples, int exampleOffset, int importOffset, List<Import> imports) {}
