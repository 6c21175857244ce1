/** What runs before the beans are made, or after the start has failed. */
@NullMarked
package dev.isoform.spring.internal.startup;

import org.jspecify.annotations.NullMarked;
