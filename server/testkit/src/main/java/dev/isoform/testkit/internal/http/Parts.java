package dev.isoform.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** A multipart body. */
public final class Parts {
    public static final String TYPE = "multipart/form-data; boundary=cut";

    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    /** Starts with JSON, spelled with single quotes, as the element sends it. */
    public static Parts data(String json) {
        return new Parts().text("_data", json.replace('\'', '"'));
    }

    /** All that comes before a file's content. It claims to be a PNG, which the server must not believe. */
    public static String fileHead(String name, String fileName) {
        return head(name) + "; filename=\"" + fileName + "\"\r\nContent-Type: image/png\r\n\r\n";
    }

    private static String head(String name) {
        return "--cut\r\nContent-Disposition: form-data; name=\"" + name + "\"";
    }

    public Parts text(String name, String text) {
        return add(head(name) + "\r\n\r\n", text.getBytes(UTF_8));
    }

    public Parts file(String name, String fileName, byte[] content) {
        return add(fileHead(name, fileName), content);
    }

    private Parts add(String head, byte[] content) {
        body.writeBytes(head.getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n".getBytes(UTF_8));
        return this;
    }

    public TestReply send(TestClient client, String method, String path) {
        body.writeBytes("--cut--\r\n".getBytes(UTF_8));
        return client.send(method, path, TYPE, body.toByteArray());
    }
}
