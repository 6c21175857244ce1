package dev.isoform.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;

/** A post whose head is sent at once and whose body waits for the server's "100 Continue". */
final class SlowRequest implements AutoCloseable {
    private final Socket socket;
    private final BufferedReader replies;

    SlowRequest(Client client, String path, String type, long length) throws IOException {
        socket = new Socket(client.server().getHost(), client.server().getPort());
        socket.setSoTimeout(120_000);
        replies = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        send("POST " + path + " HTTP/1.1\r\nHost: " + client.server().getAuthority() + "\r\nContent-Type: " + type
                + "\r\nContent-Length: " + length + "\r\nExpect: 100-continue\r\n\r\n");
    }

    void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    /** The status of the next reply. */
    int status() throws IOException {
        String line = replies.readLine();
        while (line != null && !line.startsWith("HTTP/")) {
            line = replies.readLine();
        }
        if (line == null) {
            throw new IOException("the server closed the connection without a reply");
        }
        return Integer.parseInt(line.substring("HTTP/1.1 ".length(), "HTTP/1.1 200".length()));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
