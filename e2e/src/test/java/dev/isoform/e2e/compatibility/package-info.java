/** Compares what is public today with what the last release had. docs/architecture.md describes the gate. */
package dev.isoform.e2e.compatibility;
