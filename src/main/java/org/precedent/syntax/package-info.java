/** Parse trees with heads, and the parsers that make them. */
package org.precedent.syntax;
