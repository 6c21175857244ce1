package dev.isoform.jdbc.internal.dialect;

import java.sql.SQLException;

/** Why a statement failed, as far as the store acts on it. */
public enum SqlFailure {
    /** It lost against another transaction, so running the transaction again may succeed. */
    CONFLICT,
    /** This connection cannot write. A new one may reach a server that can. */
    READ_ONLY,
    /** The database, or the way to it, is down or overloaded. */
    OUTAGE,
    /** The statement is at fault. */
    REFUSAL;

    /** By the SQLSTATE classes that the standard defines. A pool's own exceptions have no state. */
    static SqlFailure standard(SQLException failure) {
        String state = failure.getSQLState();
        if (state == null || state.startsWith("08")) {
            return OUTAGE;
        }
        return state.startsWith("40") ? CONFLICT : state.equals("25006") ? READ_ONLY : REFUSAL;
    }
}
