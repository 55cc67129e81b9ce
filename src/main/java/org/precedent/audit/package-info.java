/**
 * Holds a translation that no engine of ours wrote against the examples: it aligns the two texts,
 * cites the team's examples that support its pieces, and finds where it departs from them. Start
 * with {@link org.precedent.audit.Auditor}.
 */
package org.precedent.audit;
