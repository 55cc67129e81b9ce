/**
 * Log-linear classifiers, trained on the aligned examples, that read an input's words and tree to
 * predict which words change places and how each is translated.
 */
package org.precedent.context;
