/** What the lean build of the script leaves out, and which plans it can still run. */
@NullMarked
package dev.isoform.internal.compile.lean;

import org.jspecify.annotations.NullMarked;
