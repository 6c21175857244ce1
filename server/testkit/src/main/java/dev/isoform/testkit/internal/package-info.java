/** Tools for the tests of this kit and of Isoform itself. */
@NullMarked
package dev.isoform.testkit.internal;

import org.jspecify.annotations.NullMarked;
