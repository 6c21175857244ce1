/**
 * Evaluates a plan: what is shown, what each value is and what is wrong. Every answer is a memo of the plan, the
 * values and the date, so the order of edits cannot matter and an edit redoes only what read it.
 */
@NullMarked
package dev.isoform.internal.state;

import org.jspecify.annotations.NullMarked;
