package dev.isoform.web.internal.body;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of one request: in memory while they are few, else in a temporary file, so slow senders cost no heap. */
public final class Spool implements AutoCloseable {
    static final int MEMORY_BYTES = 32 * 1024;

    private final int memoryBytes;
    private byte[] memory = new byte[0];
    private @Nullable FileChannel file;
    private long size;

    Spool() {
        this(MEMORY_BYTES);
    }

    public Spool(int memoryBytes) {
        this.memoryBytes = memoryBytes;
    }

    public long size() {
        return size;
    }

    public void write(ByteBuffer bytes) {
        int count = bytes.remaining();
        if (size + count <= memoryBytes) {
            if (size + count > memory.length) {
                memory = Arrays.copyOf(memory, Math.max((int) size + count, 2 * memory.length));
            }
            bytes.get(memory, (int) size, count);
        } else {
            try {
                if (file == null) {
                    // On Unix this unlinks the file at once, and Windows deletes it with the process, so a kill leaves
                    // nothing.
                    file = FileChannel.open(Files.createTempFile("isoform", ".body"), READ, WRITE, DELETE_ON_CLOSE);
                    append(file, ByteBuffer.wrap(memory, 0, (int) size));
                }
                append(file, bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        size += count;
    }

    private static void append(FileChannel file, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }

    public InputStream open(long start, long length) {
        return file == null
                ? new ByteArrayInputStream(memory, (int) start, (int) length)
                : new Slice(file, start, start + length);
    }

    byte[] bytes(long start, long length) {
        try {
            byte[] bytes = new byte[(int) length];
            open(start, length).readNBytes(bytes, 0, bytes.length);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Slice extends InputStream {
        private final FileChannel file;
        private final long end;
        private long position;

        Slice(FileChannel file, long position, long end) {
            this.file = file;
            this.position = position;
            this.end = end;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (position >= end) {
                return length == 0 ? 0 : -1;
            }
            // The JDK keeps a direct buffer per thread as large as the largest read.
            int wanted = (int) Math.min(Math.min(length, MEMORY_BYTES), end - position);
            int count = file.read(ByteBuffer.wrap(target, offset, wanted), position);
            position += Math.max(count, 0);
            return count;
        }
    }
}
