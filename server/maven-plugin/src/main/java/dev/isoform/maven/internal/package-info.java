/** The goals of isoform-maven-plugin. A pom uses them by name, and no program calls them. */
@NullMarked
package dev.isoform.maven.internal;

import org.jspecify.annotations.NullMarked;
