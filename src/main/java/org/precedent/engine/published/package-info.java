/** The TSC method as its paper has it: one tiling of the input's tree, and six features. */
package org.precedent.engine.published;
