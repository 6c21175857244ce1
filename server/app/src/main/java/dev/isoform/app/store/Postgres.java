package dev.isoform.app.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.isoform.submit.StoreUnavailableException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.postgresql.Driver;

/** PostgreSQL, with timeouts that turn an outage into a quick refusal. The URL's own parameters override them. */
final class Postgres extends Database {
    private static final int CONNECTIONS = 10;
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(2);
    /** "isoform" in ASCII. */
    private static final long SCHEMA_LOCK = 0x69736f666f726dL;
    /** SQLSTATEs: connection, read-only standby, deadlock, resources, lock, shutdown, I/O. */
    private static final List<String> OUTAGES = List.of("08", "25006", "40", "53", "55P03", "57", "58");
    /** The driver takes user:password@host for a host's name, and would repeat it in its messages. */
    private static final Pattern CREDENTIALS_BEFORE_HOST = Pattern.compile("^[^?]*@");
    /** After a wrong separator the password is part of a name, which the server's refusal quotes. */
    private static final Pattern PASSWORD = Pattern.compile("(?is)password=.*");

    private Postgres(HikariDataSource pool) {
        super(pool, pool, "BEGIN ISOLATION LEVEL READ COMMITTED");
    }

    static Postgres open(String url) {
        if (CREDENTIALS_BEFORE_HOST.matcher(url).find() || Driver.parseURL(url, null) == null) {
            throw new IllegalArgumentException("that is not a PostgreSQL JDBC URL; write it as"
                    + " jdbc:postgresql://HOST:5432/DATABASE?user=USER&password=PASSWORD");
        }
        HikariConfig config = new HikariConfig();
        config.setPoolName("isoform");
        config.setDriverClassName(Driver.class.getName());
        config.setJdbcUrl(url);
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        config.setValidationTimeout(CONNECTION_WAIT.dividedBy(2).toMillis());
        // A commit that is acknowledged must be on disk, whatever the database's default is.
        config.setConnectionInitSql("SELECT set_config('synchronous_commit', 'on', false)"
                + " WHERE current_setting('synchronous_commit') = 'off'");
        config.addDataSourceProperty("ApplicationName", "isoform");
        config.addDataSourceProperty("connectTimeout", "3");
        config.addDataSourceProperty("loginTimeout", "10");
        config.addDataSourceProperty("socketTimeout", "10");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        // The detail of an error quotes the row.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        try {
            return new Postgres(new HikariDataSource(config));
        } catch (HikariPool.PoolInitializationException e) {
            String reason =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            throw new StoreUnavailableException(
                    "cannot connect to PostgreSQL: " + PASSWORD.matcher(reason).replaceAll("password=..."), null);
        }
    }

    @Override
    void lockSchema(Sql sql) throws SQLException {
        sql.query("SELECT pg_advisory_xact_lock(?)", row -> true, SCHEMA_LOCK);
    }

    @Override
    boolean isOutage(SQLException failure) {
        String state = failure.getSQLState();
        return state == null || OUTAGES.stream().anyMatch(state::startsWith);
    }
}
