/** The string builder that isoform.js has in place of the JDK's. None of it runs on the JVM. */
@NullMarked
package dev.isoform.build.text;

import org.jspecify.annotations.NullMarked;
