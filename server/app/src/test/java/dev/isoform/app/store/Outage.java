package dev.isoform.app.store;

import dev.isoform.testkit.internal.database.PostgresServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** A relay in front of the tests' PostgreSQL that can drop every connection, as a database that goes down does. */
public final class Outage implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new ArrayList<>();
    private boolean down;

    public Outage() throws IOException {
        background(() -> {
            while (!listener.isClosed()) {
                relay(listener.accept());
            }
        });
    }

    /** The same database, reached through this relay. */
    public String inFrontOf(String url) {
        return url.replace(":" + PostgresServer.shared().port() + "/", ":" + listener.getLocalPort() + "/");
    }

    public synchronized void begin() throws IOException {
        down = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    public synchronized void end() {
        down = false;
    }

    private synchronized void relay(Socket client) throws IOException {
        if (down) {
            client.close();
            return;
        }
        Socket server =
                new Socket(listener.getInetAddress(), PostgresServer.shared().port());
        sockets.addAll(List.of(client, server));
        background(() -> client.getInputStream().transferTo(server.getOutputStream()));
        background(() -> server.getInputStream().transferTo(client.getOutputStream()));
    }

    private static void background(Task task) {
        Thread thread = new Thread(() -> {
            try {
                task.run();
            } catch (IOException closed) {
                // A closed socket is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        begin();
    }

    private interface Task {
        void run() throws IOException;
    }
}
