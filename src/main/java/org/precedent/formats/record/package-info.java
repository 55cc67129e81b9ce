/**
 * Whose each translation is. A file's own marks and the project's record, {@code .precedent/},
 * together tell a person's text from a draft, and a current translation from a stale one.
 */
package org.precedent.formats.record;
