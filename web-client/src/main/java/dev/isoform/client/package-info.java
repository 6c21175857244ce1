/**
 * The {@code <iso-form>} element: DOM, events and requests. TeaVM compiles it to isoform.js, and none of it runs on the
 * JVM. What a form means and how it looks is decided in the shared packages.
 */
@NullMarked
package dev.isoform.client;

import org.jspecify.annotations.NullMarked;
