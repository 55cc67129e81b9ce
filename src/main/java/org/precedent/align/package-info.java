/**
 * Word alignment. {@link org.precedent.align.Aligner} links the words of a whole corpus by Gibbs
 * sampling, and {@link org.precedent.align.AlignmentModel} keeps what is needed to align one more
 * pair without training again.
 */
package org.precedent.align;
