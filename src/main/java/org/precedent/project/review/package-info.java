/**
 * The review of files, without HTTP. A {@code Sheet} is one file in one language: it saves what is
 * accepted, has the {@code Redrafter} learn that and draft the other rows again, and tells a page
 * which rows have changed. The file is the truth, and is read again whenever it changes.
 */
package org.precedent.project.review;
