/** What the engine asks of the Java class or object behind a form. A binder implements it. */
@NullMarked
package dev.isoform.engine.internal.bound;

import org.jspecify.annotations.NullMarked;
