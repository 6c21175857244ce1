/** The settings and services that all routes share. */
@NullMarked
package dev.isoform.web.internal;

import org.jspecify.annotations.NullMarked;
