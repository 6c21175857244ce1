/**
 * Proofs over inputs that nobody chose by hand: both sides agree with each other and with outside references, edits
 * commute, and roles hold. Every generator is seeded, so a failure names the seed that repeats it.
 */
package dev.isoform.e2e.proof;
