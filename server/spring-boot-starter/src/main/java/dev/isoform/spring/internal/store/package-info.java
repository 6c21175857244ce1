/** The store on the application's database, and its health. */
@NullMarked
package dev.isoform.spring.internal.store;

import org.jspecify.annotations.NullMarked;
