package dev.isoform.e2e.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;

/**
 * Posts one body again and again over one connection. It is this bare because the client shares the cores with the
 * server, and whatever it spends makes two servers look more alike than they are.
 */
final class RepeatedPost implements AutoCloseable {
    private static final String LENGTH = "Content-Length: ";

    private final Socket socket;
    private final byte[] request;
    private final byte[] buffer = new byte[1 << 14];

    RepeatedPost(URI route, String json) throws IOException {
        request = ("POST " + route.getPath() + " HTTP/1.1\r\nHost: " + route.getAuthority()
                        + "\r\nContent-Type: application/json\r\n" + LENGTH + json.getBytes(UTF_8).length + "\r\n\r\n"
                        + json)
                .getBytes(UTF_8);
        socket = new Socket(route.getHost(), route.getPort());
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(30_000);
    }

    /** The body of the reply, which must be a 200. */
    byte[] send() throws IOException {
        socket.getOutputStream().write(request);
        int filled = 0;
        while (true) {
            int count = socket.getInputStream().read(buffer, filled, buffer.length - filled);
            if (count <= 0) {
                throw new EOFException("the reply broke off, or is too long");
            }
            filled += count;
            String reply = new String(buffer, 0, filled, ISO_8859_1);
            int body = reply.indexOf("\r\n\r\n") + 4;
            if (body >= 4 && filled == body + declaredLength(reply)) {
                return Arrays.copyOfRange(buffer, body, filled);
            }
        }
    }

    private static int declaredLength(String reply) {
        int header = reply.indexOf(LENGTH);
        if (!reply.startsWith("HTTP/1.1 200") || header < 0) {
            throw new IllegalStateException("unexpected reply: " + reply);
        }
        return Integer.parseInt(reply, header + LENGTH.length(), reply.indexOf('\r', header), 10);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
