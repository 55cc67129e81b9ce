/**
 * Readers and writers of users' files.
 *
 * <p>{@link org.precedent.formats.TextFiles} is the one place where bytes become text. {@link
 * org.precedent.formats.PairReader} and {@link org.precedent.formats.TermReader} read what is
 * imported, and {@link org.precedent.formats.PairWriter} writes what is exported. A file that can
 * be read in two ways is refused with the option that settles it.
 */
package org.precedent.formats;
