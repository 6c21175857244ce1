/** Benchmarks. The build compiles them and only {@code scripts/bench} runs them. */
@NullMarked
package dev.isoform.e2e.bench;

import org.jspecify.annotations.NullMarked;
