/**
 * Sets several systems' translations of one test set side by side: scores with intervals, paired
 * tests against a baseline, and a report that shows where the differences lie.
 */
package org.precedent.evaluation;
