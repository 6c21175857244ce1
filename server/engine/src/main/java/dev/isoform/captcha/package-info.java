/**
 * Telling people from scripts: the {@link dev.isoform.captcha.Captcha} plug-in, the built-in question, and the ledger
 * that makes each challenge count once.
 */
@NullMarked
package dev.isoform.captcha;

import org.jspecify.annotations.NullMarked;
