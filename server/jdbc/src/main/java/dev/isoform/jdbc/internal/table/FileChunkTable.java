package dev.isoform.jdbc.internal.table;

import dev.isoform.jdbc.internal.sql.Sql;
import dev.isoform.jdbc.internal.transaction.Database;
import dev.isoform.submit.FileContent;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Optional;

/**
 * Files as rows of 256 KB, so that neither an upload nor a slow download holds much memory, and a download holds no
 * connection. A file's last chunk is always short, if need be empty: that tells its end from its deletion.
 */
public final class FileChunkTable {
    private static final int CHUNK_BYTES = 256 * 1024;

    private final Database database;

    private final String table;

    /** The column with the id of the record or draft that a file belongs to. */
    private final String holder;

    private FileChunkTable(Database database, String table, String holder) {
        this.database = database;
        this.table = table;
        this.holder = holder;
    }

    public static FileChunkTable ofRecords(Database database) {
        return new FileChunkTable(database, "isoform_file_chunk", "submission_id");
    }

    public static FileChunkTable ofDrafts(Database database) {
        return new FileChunkTable(database, "isoform_draft_chunk", "draft_id");
    }

    public void insert(Sql sql, String holderId, Collection<FileContent> files) throws SQLException {
        for (FileContent file : files) {
            insert(sql, holderId, file);
        }
    }

    private void insert(Sql sql, String holderId, FileContent file) throws SQLException {
        String fileId = database.dialect().checkKey("a file's id", TextColumn.escape(file.id()));
        try (InputStream content = file.source().open()) {
            int number = 0;
            byte[] chunk;
            do {
                chunk = content.readNBytes(CHUNK_BYTES);
                sql.update(
                        "INSERT INTO " + table + " (" + holder + ", file_id, number, content) VALUES (?, ?, ?, ?)",
                        holderId,
                        fileId,
                        number++,
                        chunk);
            } while (chunk.length == CHUNK_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read an uploaded file", e);
        }
    }

    public void delete(Sql sql, String holderId, Collection<String> fileIds) throws SQLException {
        for (String fileId : fileIds) {
            sql.update(
                    "DELETE FROM " + table + " WHERE " + holder + " = ? AND file_id = ?",
                    holderId,
                    TextColumn.escape(fileId));
        }
    }

    /** The foreign key is not enough: SQLite obeys it only on a connection that has asked for that. */
    public void deleteAll(Sql sql, String holderId) throws SQLException {
        sql.update("DELETE FROM " + table + " WHERE " + holder + " = ?", holderId);
    }

    public Optional<InputStream> open(String holderId, String fileId) {
        Download download = new Download(TextColumn.escape(holderId), fileId);
        return download.fetchNext() ? Optional.of(download) : Optional.empty();
    }

    private final class Download extends InputStream {
        private final String holderId;
        private final String fileId;
        private ByteArrayInputStream chunk = new ByteArrayInputStream(new byte[0]);
        private int fetched;
        private boolean more;

        Download(String holderId, String fileId) {
            this.holderId = holderId;
            this.fileId = fileId;
        }

        boolean fetchNext() {
            Optional<byte[]> next = database.read(sql -> sql.first(
                    "SELECT content FROM " + table + " WHERE " + holder + " = ? AND file_id = ? AND number = ?",
                    row -> row.getBytes(1),
                    holderId,
                    TextColumn.escape(fileId),
                    fetched));
            next.ifPresent(bytes -> {
                chunk = new ByteArrayInputStream(bytes);
                more = bytes.length == CHUNK_BYTES;
                fetched++;
            });
            return next.isPresent();
        }

        @Override
        public int read() throws IOException {
            return current().read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return length == 0 ? 0 : current().read(buffer, offset, length);
        }

        private ByteArrayInputStream current() throws IOException {
            if (chunk.available() == 0 && more && !fetchNext()) {
                throw new IOException("the file was deleted while it was being read");
            }
            return chunk;
        }
    }
}
