/**
 * Makes a plan of a schema and a form. {@code Resolver} runs the stages: {@code Outline} lays out the fields, rules and
 * triggers become expressions, {@code Concealment} keeps values on the server, and {@code PlanWriter} writes the JSON.
 */
@NullMarked
package dev.isoform.engine.internal.resolve;

import org.jspecify.annotations.NullMarked;
