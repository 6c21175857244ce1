package dev.isoform.jdbc.internal.dialect;

import java.util.Map;
import java.util.function.Supplier;

/** The registry of dialects. */
public final class Dialects {
    /** By {@link java.sql.DatabaseMetaData#getDatabaseProductName()}. */
    private static final Map<String, Supplier<Dialect>> BY_PRODUCT = Map.of(
            "SQLite", SqliteDialect::new,
            "PostgreSQL", PostgresDialect::new,
            "MariaDB", MysqlDialect::new,
            "MySQL", MysqlDialect::new,
            "H2", H2Dialect::new);

    private Dialects() {}

    public static Dialect of(String product) {
        Supplier<Dialect> dialect = BY_PRODUCT.get(product);
        if (dialect == null) {
            throw new IllegalArgumentException("the database is " + product + ", and JdbcStore works with "
                    + String.join(", ", BY_PRODUCT.keySet().stream().sorted().toList())
                    + "; use one of those, or implement SubmissionStore");
        }
        return dialect.get();
    }
}
