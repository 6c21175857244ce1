/** The servlet, and forms in the application's own pages. */
@NullMarked
package dev.isoform.spring.internal.web;

import org.jspecify.annotations.NullMarked;
