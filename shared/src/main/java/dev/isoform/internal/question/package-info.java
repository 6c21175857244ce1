/** The registry of question types, which the model, the rule compiler, the resolver and the themes all read. */
@NullMarked
package dev.isoform.internal.question;

import org.jspecify.annotations.NullMarked;
