package dev.isoform.testkit.internal.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A real MariaDB with the worst defaults that users may have: latin1, blind to case, and not strict. */
public final class MariadbServer extends ServerProcess {
    private static final AtomicInteger NAMES = new AtomicInteger();

    private MariadbServer() {}

    /** The one server of all tests that need not stop it. */
    public static MariadbServer shared() {
        return Shared.SERVER;
    }

    public static MariadbServer create() {
        MariadbServer server = new MariadbServer();
        server.runProgram(
                "mariadb-install-db",
                "--no-defaults",
                baseFolder(),
                "--datadir=" + server.folder.resolve("data"),
                "--auth-root-authentication-method=normal",
                "--skip-test-db",
                "--skip-name-resolve",
                "--innodb-log-file-size=32M");
        server.start();
        return server;
    }

    /** The URL of a new empty database. */
    public String newUrl() {
        String database = "test" + NAMES.incrementAndGet();
        TestDatabase.execute(url(), "CREATE DATABASE " + database);
        return url(database);
    }

    @Override
    public String url(String database) {
        return "jdbc:mariadb://127.0.0.1:" + port() + "/" + database + "?user=root";
    }

    @Override
    String url() {
        return url("mysql");
    }

    @Override
    List<String> command() {
        return List.of(
                "mariadbd",
                "--no-defaults",
                baseFolder(),
                "--datadir=" + folder.resolve("data"),
                "--tmpdir=" + folder,
                "--socket=socket",
                "--port=" + port(),
                "--bind-address=127.0.0.1",
                "--skip-name-resolve",
                "--innodb-log-file-size=32M",
                "--character-set-server=latin1",
                "--sql-mode=");
    }

    /** Its programs look for their own files under /usr, also when they are unpacked elsewhere. */
    private static String baseFolder() {
        try {
            return "--basedir="
                    + DatabasePrograms.find("mariadbd")
                            .toRealPath()
                            .resolveSibling("..")
                            .toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Shared {
        static final MariadbServer SERVER = create();
    }
}
