package org.precedent.project.review;

import java.util.List;

/**
 * What a user has made of a row.
 *
 * @param stamp the row's {@link RowView#stamp} when the user began, which tells whether someone
 *     else has changed the entry since
 * @param texts one for each form
 */
public record RowText(String id, String stamp, List<String> texts) {
  public RowText {
    texts = List.copyOf(texts);
  }
}
