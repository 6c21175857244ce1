package dev.isoform.testkit.internal.database;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** A real PgBouncer in transaction mode, whose clients share two sessions. */
public final class PgBouncer extends ServerProcess {
    private PgBouncer() {}

    public static PgBouncer inFrontOf(PostgresServer server) throws IOException {
        PgBouncer bouncer = new PgBouncer();
        Files.writeString(bouncer.folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=127.0.0.1 port=%d user=postgres
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = any
                pool_mode = transaction
                default_pool_size = 2
                """.formatted(server.port(), bouncer.port()));
        bouncer.start();
        return bouncer;
    }

    @Override
    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port() + "/" + database + "?user=postgres";
    }

    @Override
    String url() {
        return url("postgres");
    }

    @Override
    List<String> command() {
        return List.of("pgbouncer", "pgbouncer.ini");
    }
}
