package dev.isoform.jdbc.internal.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements on one connection. Values only ever travel as parameters, and reach no exception's message.
 * Statements name their tables with {@link #DEFAULT_PREFIX}, which is replaced here by the store's own.
 */
public final class Sql {
    public static final String DEFAULT_PREFIX = "isoform_";

    private final Connection connection;
    private final String prefix;

    public Sql(Connection connection, String prefix) {
        this.connection = connection;
        this.prefix = prefix;
    }

    public Connection connection() {
        return connection;
    }

    /** The text with the store's own prefix. */
    public String prefixed(String text) {
        return text.replace(DEFAULT_PREFIX, prefix);
    }

    /** Runs one statement that has no parameters. */
    public void run(String text) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(prefixed(text));
        }
    }

    /** Returns whether any row changed. */
    public boolean update(String text, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(prefixed(text))) {
            bind(statement, parameters);
            return statement.executeUpdate() > 0;
        }
    }

    public <T> List<T> query(String text, RowReader<T> reader, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(prefixed(text))) {
            bind(statement, parameters);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> found = new ArrayList<>();
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
                return found;
            }
        }
    }

    public <T> Optional<T> first(String text, RowReader<T> reader, @Nullable Object... parameters) throws SQLException {
        return query(text, reader, parameters).stream().findFirst();
    }

    /** The first column of the first row, which the query must have. */
    public String value(String text, @Nullable Object... parameters) throws SQLException {
        return first(text, row -> row.getString(1), parameters).orElseThrow();
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
    }

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    public interface Work<T> {
        T run(Sql sql) throws SQLException;
    }
}
