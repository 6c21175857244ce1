package dev.isoform.app.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.isoform.submit.StoreUnavailableException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mariadb.jdbc.Configuration;

/** Opens a pool for a JDBC URL, with timeouts that turn an outage into a quick refusal. The URL's parameters win. */
final class UrlPools {
    private static final int CONNECTIONS = 10;
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(2);
    private static final Pattern SCHEME = Pattern.compile("jdbc:(\\w+):");
    /** The drivers take user:password@host for a host's name, and would repeat it in their messages. */
    private static final Pattern CREDENTIALS_BEFORE_HOST = Pattern.compile("^[^?]*@");
    /** After a wrong separator the password is part of a name, which the server's refusal quotes. */
    private static final Pattern PASSWORD = Pattern.compile("(?is)password=.*");

    private static final Map<String, Function<String, HikariDataSource>> BY_SCHEME = Map.of(
            "postgresql", UrlPools::postgres,
            "mariadb", url -> mariadb("MariaDB", url),
            "mysql", url -> mariadb("MySQL", url),
            "h2", UrlPools::h2,
            "sqlite", url -> SqlitePool.open(url, withoutPassword(url)));

    private UrlPools() {}

    static HikariDataSource open(String url) {
        Matcher scheme = SCHEME.matcher(url);
        Function<String, HikariDataSource> opener = scheme.lookingAt() ? BY_SCHEME.get(scheme.group(1)) : null;
        if (opener == null) {
            throw new IllegalArgumentException("that is not a JDBC URL of PostgreSQL, MariaDB, MySQL, H2 or SQLite;"
                    + " write it as " + example("PostgreSQL", 5432)
                    + ", or start it with jdbc:mariadb:, jdbc:mysql:, jdbc:h2: or jdbc:sqlite:");
        }
        return opener.apply(url);
    }

    /** SQLite and H2 would create a database that is not there. */
    static HikariDataSource openToRead(String url) {
        if (url.startsWith("jdbc:sqlite:")) {
            String file = url.substring("jdbc:sqlite:".length()).replaceFirst("\\?.*", "");
            return SqlitePool.openToRead(
                    file.startsWith("file:/") ? Path.of(URI.create(file)) : Path.of(file.replaceFirst("^file:", "")));
        }
        boolean creates =
                url.startsWith("jdbc:h2:") && !url.toUpperCase(Locale.ROOT).contains(";IFEXISTS=");
        return open(creates ? url + ";IFEXISTS=TRUE" : url);
    }

    static HikariDataSource postgres(String url) {
        if (CREDENTIALS_BEFORE_HOST.matcher(url).find() || org.postgresql.Driver.parseURL(url, null) == null) {
            throw malformed("PostgreSQL", 5432);
        }
        HikariConfig config = config(org.postgresql.Driver.class, url);
        config.addDataSourceProperty("ApplicationName", "isoform");
        config.addDataSourceProperty("connectTimeout", "3");
        config.addDataSourceProperty("loginTimeout", "10");
        config.addDataSourceProperty("socketTimeout", "10");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        // Of several hosts the driver would take the first that answers, even a standby.
        config.addDataSourceProperty("targetServerType", "primary");
        // A named statement belongs to one session, and PgBouncer gives each transaction another.
        config.addDataSourceProperty("prepareThreshold", "0");
        // The detail of an error quotes the row.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        return connect("PostgreSQL", config);
    }

    /** MariaDB's driver serves both. */
    private static HikariDataSource mariadb(String product, String given) {
        String url = given.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:");
        if (CREDENTIALS_BEFORE_HOST.matcher(url).find() || !isMariadbUrl(url)) {
            throw malformed(product, 3306);
        }
        HikariConfig config = config(org.mariadb.jdbc.Driver.class, url);
        config.addDataSourceProperty("connectTimeout", "3000");
        config.addDataSourceProperty("socketTimeout", "10000");
        config.addDataSourceProperty("allowLocalInfile", "false");
        return connect(product, config);
    }

    private static boolean isMariadbUrl(String url) {
        try {
            return Configuration.parse(url) != null;
        } catch (SQLException e) {
            return false;
        }
    }

    private static HikariDataSource h2(String url) {
        HikariConfig config = config(org.h2.Driver.class, url);
        // H2 refuses a setting that is given twice with different values.
        String given = url.toUpperCase(Locale.ROOT);
        if (!given.contains(";LOCK_TIMEOUT=")) {
            config.addDataSourceProperty("LOCK_TIMEOUT", "10000");
        }
        // H2's own shutdown hook would close the database under the requests that are being finished.
        if (!given.contains(";DB_CLOSE_ON_EXIT=") && !given.contains(";AUTO_SERVER=")) {
            config.addDataSourceProperty("DB_CLOSE_ON_EXIT", "FALSE");
        }
        return connect("H2", config);
    }

    private static HikariConfig config(Class<? extends java.sql.Driver> driver, String url) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("isoform");
        config.setDriverClassName(driver.getName());
        config.setJdbcUrl(url);
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        config.setValidationTimeout(CONNECTION_WAIT.dividedBy(2).toMillis());
        return config;
    }

    private static HikariDataSource connect(String product, HikariConfig config) {
        try {
            return new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            String reason =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            throw new StoreUnavailableException("cannot connect to " + product + ": " + withoutPassword(reason), null);
        }
    }

    private static String withoutPassword(String text) {
        return PASSWORD.matcher(text).replaceAll("password=...");
    }

    private static IllegalArgumentException malformed(String product, int port) {
        return new IllegalArgumentException(
                "that is not a " + product + " JDBC URL; write it as " + example(product, port));
    }

    private static String example(String product, int port) {
        return "jdbc:" + product.toLowerCase(Locale.ROOT) + "://HOST:" + port + "/DATABASE?user=USER&password=PASSWORD";
    }
}
