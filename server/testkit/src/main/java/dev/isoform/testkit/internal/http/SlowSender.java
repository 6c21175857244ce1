package dev.isoform.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;

/** A post whose body is sent piece by piece. */
public final class SlowSender implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 60_000;

    private final Socket socket;

    /** Sends the head, with these lines after its Host. */
    public SlowSender(TestClient client, String path, String... headers) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), client.port());
        socket.setTcpNoDelay(true);
        send("POST " + path + " HTTP/1.1\r\nHost: localhost\r\n" + String.join("\r\n", headers) + "\r\n\r\n");
    }

    public void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    public void hangUp() throws IOException {
        socket.shutdownOutput();
    }

    public boolean isAnswered() throws IOException {
        return socket.getInputStream().available() > 0;
    }

    public int status() throws IOException {
        return status(socket);
    }

    /** The final status; 0 if the server hangs up without one. Some say "100 Continue" before any route is asked. */
    static int status(Socket socket) throws IOException {
        socket.setSoTimeout(PATIENCE_MILLIS);
        BufferedReader reply = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        for (String line = reply.readLine(); line != null; line = reply.readLine()) {
            if (line.matches("HTTP/1.[01] [2-5].*")) {
                return Integer.parseInt(line.substring("HTTP/1.1 ".length(), "HTTP/1.1 200".length()));
            }
        }
        return 0;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
