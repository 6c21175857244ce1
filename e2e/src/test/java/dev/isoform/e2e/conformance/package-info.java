/** Verdicts that Laravel and Chromium gave, as forms and inputs that Isoform must judge alike. */
@NullMarked
package dev.isoform.e2e.conformance;

import org.jspecify.annotations.NullMarked;
