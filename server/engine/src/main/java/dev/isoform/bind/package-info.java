/** Joins records and beans to forms: a form from a class, a filled form from an object, an object from a verdict. */
@NullMarked
package dev.isoform.bind;

import org.jspecify.annotations.NullMarked;
