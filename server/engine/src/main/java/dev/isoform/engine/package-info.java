/**
 * The engine's front: {@link dev.isoform.engine.Isoform} holds the forms, and a {@link dev.isoform.engine.Plan} draws
 * and validates one of them for one caller.
 */
@NullMarked
package dev.isoform.engine;

import org.jspecify.annotations.NullMarked;
