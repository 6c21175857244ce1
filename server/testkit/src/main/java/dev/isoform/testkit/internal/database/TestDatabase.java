package dev.isoform.testkit.internal.database;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** The databases that the store works with. The test's own module supplies their drivers. */
public enum TestDatabase {
    SQLITE,
    POSTGRESQL,
    MARIADB,
    H2;

    /**
     * The JDBC URL of a new empty database.
     *
     * @param folder an empty folder, for a database that is a file
     */
    public String newUrl(Path folder) {
        return switch (this) {
            case SQLITE -> "jdbc:sqlite:" + folder.resolve("forms.db");
            case POSTGRESQL -> PostgresServer.shared().newUrl();
            case MARIADB -> MariadbServer.shared().newUrl();
            case H2 -> "jdbc:h2:" + folder.resolve("forms");
        };
    }

    /** Runs statements on a connection of their own. */
    public static void execute(String url, String... statements) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (String text : statements) {
                statement.executeUpdate(text);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first column of a query's rows, read on a connection of its own. */
    public static List<String> column(String url, String query) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
