package dev.isoform.engine;

import dev.isoform.annotation.Beta;

/** Why a stored value is not an ordinary answer of today's form. The value is kept in each case. */
@Beta
public enum ValueStatus {
    /** The form has no field for it, and neither had the version that was last served. */
    ALREADY_RETIRED,

    /** The form has no field for it. The version that was last served had one, or is not known. */
    NEWLY_RETIRED,

    /** Its field cannot contain it, or no longer has it as an option. */
    MISFIT,
    /** A condition hides its field in this record, so the page does not show it. */
    HIDDEN,
    /** It is a computed value that today's formula or option file would give differently. */
    STALE
}
