/**
 * The command line. Each command is a small class that parses its arguments, calls the public API
 * and prints. {@link org.precedent.cli.Main} turns what they throw into messages and exit statuses.
 */
package org.precedent.cli;
