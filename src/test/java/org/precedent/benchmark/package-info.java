/** The programs behind {@code eval/benchmark.sh}. They measure; none of them is a test. */
package org.precedent.benchmark;
