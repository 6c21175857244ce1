package dev.isoform.testkit.internal.database;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A real PostgreSQL. */
public final class PostgresServer extends ServerProcess {
    private static final AtomicInteger NAMES = new AtomicInteger();

    private PostgresServer() {}

    /** The one server of all tests that need not stop it. */
    public static PostgresServer shared() {
        return Shared.SERVER;
    }

    public static PostgresServer create() {
        PostgresServer server = new PostgresServer();
        server.runProgram(
                "initdb",
                "--pgdata=data",
                "--username=postgres",
                "--auth=trust",
                "--encoding=UTF8",
                "--locale=C",
                "--no-sync");
        server.start();
        return server;
    }

    /** Starts a read-only copy that follows this server. */
    public PostgresServer standby() {
        PostgresServer standby = new PostgresServer();
        standby.runProgram(
                "pg_basebackup",
                "--pgdata=data",
                "--host=127.0.0.1",
                "--port=" + port(),
                "--username=postgres",
                "--write-recovery-conf",
                "--checkpoint=fast",
                "--no-sync");
        standby.start();
        return standby;
    }

    /** The URL of a new empty schema. */
    public String newUrl() {
        String schema = "test" + NAMES.incrementAndGet();
        TestDatabase.execute(url(), "CREATE SCHEMA " + schema);
        return url() + "&currentSchema=" + schema;
    }

    @Override
    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port() + "/" + database + "?user=postgres";
    }

    @Override
    String url() {
        return url("postgres");
    }

    /** Without fsync, which only guards against the machine's own crash. */
    @Override
    List<String> command() {
        return List.of(
                "postgres",
                "-D",
                "data",
                "--port=" + port(),
                "--listen_addresses=127.0.0.1",
                "--unix_socket_directories=",
                "--fsync=off",
                "--shared_buffers=32MB");
    }

    /** An immediate stop is a crash, but unlike SIGKILL it leaves neither children nor shared memory behind. */
    @Override
    void crash(Process running) {
        if (running.isAlive()) {
            runProgram("pg_ctl", "kill", "QUIT", String.valueOf(running.pid()));
        }
    }

    private static final class Shared {
        static final PostgresServer SERVER = create();
    }
}
