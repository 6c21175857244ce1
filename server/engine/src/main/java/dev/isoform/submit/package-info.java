/**
 * Taking submissions and giving them back, with each form's access and roles enforced and no HTTP. Start at
 * {@link dev.isoform.submit.Submissions}.
 */
@NullMarked
package dev.isoform.submit;

import org.jspecify.annotations.NullMarked;
