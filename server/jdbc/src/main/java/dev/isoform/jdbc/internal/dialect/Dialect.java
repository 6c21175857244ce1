package dev.isoform.jdbc.internal.dialect;

import dev.isoform.jdbc.internal.sql.Sql;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one kind of database does in its own way. Each store has its own instance, from {@link Dialects}. */
public interface Dialect {
    /** Changes nothing, but fails where a write would. On SQLite it takes the write lock. */
    String EMPTY_WRITE = "DELETE FROM isoform_spent_ticket WHERE 1 = 0";

    /** The name of the folder with its migrations. */
    String folder();

    /** Whether a statement that names this table would find it. */
    boolean hasTable(Sql sql, String name) throws SQLException;

    /** Throws an {@link IllegalArgumentException} that says what to set, if the database would spoil or lose data. */
    default void checkSettings(Sql sql) throws SQLException {}

    /** Runs a migration, in a transaction that has just begun, while no other server runs one. */
    <T> T whileSchemaIsLocked(Sql sql, Sql.Work<T> migration) throws SQLException;

    /** Whether the database takes one writer at a time. */
    default boolean hasOneWriter() {
        return false;
    }

    /** Runs at the start of each transaction that writes. */
    default void beforeWriting(Sql sql) throws SQLException {}

    /** Whether a commit can return before it is on disk, so that {@link #flush} must follow it. */
    default boolean needsFlush() {
        return false;
    }

    default void flush(Sql sql) throws SQLException {}

    /**
     * Inserts a row unless its primary key is taken, and waits for a transaction that is inserting the same key.
     *
     * @param row what follows {@code INSERT INTO}
     * @return whether it was inserted. Either way the transaction can go on.
     */
    default boolean insertIfAbsent(Sql sql, String row, @Nullable Object... parameters) throws SQLException {
        return sql.update("INSERT INTO " + row + " ON CONFLICT DO NOTHING", parameters);
    }

    /** Adds 1 to a counter of references, which starts at 0, and locks it until the transaction ends. */
    default void increment(Sql sql, String form, String series) throws SQLException {
        insertIfAbsent(sql, "isoform_counter (form, series, last_number) VALUES (?, ?, 0)", form, series);
        sql.update(
                "UPDATE isoform_counter SET last_number = last_number + 1 WHERE form = ? AND series = ?", form, series);
    }

    /** Makes a query see the row that {@link #insertIfAbsent} met, although it is newer than the transaction. */
    default String readingLatest(String query) {
        return query;
    }

    /** Ends a query after as many rows as its last parameter says. */
    default String limited(String query) {
        return query + " LIMIT ?";
    }

    /** Returns the text, or refuses it if an indexed column would cut it short. */
    default String checkKey(String subject, String text) {
        return text;
    }

    /** Refuses a record's JSON if the database would not take that much in one statement. */
    default void checkSize(Sql sql, String json) throws SQLException {}

    SqlFailure classify(SQLException failure);

    /** What an operator can do about this failure, where the database's message does not say. */
    default Optional<String> advice(SQLException failure) {
        return Optional.empty();
    }
}
