package dev.isoform.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;

/** The folder of {@code --data}, with the SQLite file and the secret. What is made here only its owner can read. */
record DataFolder(Path path) {
    static final String USUAL = "isoform-data";
    static final String DATABASE_VARIABLE = "ISOFORM_DB";
    static final String SECRET_VARIABLE = "ISOFORM_SECRET";
    private static final int SECRET_BYTES = 32;

    /** Where the SQLite file is or would be. */
    Path databaseFile() {
        return path.resolve("isoform.db");
    }

    /** The SQLite file, made here because SQLite would let everyone read it. Its journals take the same permissions. */
    Path database() {
        SqliteLibrary.load();
        Path file = databaseFile();
        try {
            if (!Files.exists(file)) {
                openPrivately(file).close();
            }
        } catch (IOException e) {
            throw unusable(e);
        }
        return file;
    }

    /** The key for tokens and captchas: the text of the variable if it is set, else of a file that is made once. */
    byte[] secret(Terminal terminal) {
        String given = terminal.environment().get(SECRET_VARIABLE);
        if (given != null) {
            return longEnough(given, SECRET_VARIABLE);
        }
        Path file = path.resolve("secret");
        try {
            if (!Files.exists(file) || Files.size(file) == 0) {
                writeSecretOnce(file);
            }
            return longEnough(new String(Files.readAllBytes(file), UTF_8).strip(), file.toString());
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** The lock makes a server and a {@code token} command that start together agree. */
    private void writeSecretOnce(Path file) throws IOException {
        try (FileChannel channel = openPrivately(file)) {
            channel.lock();
            if (channel.size() == 0) {
                byte[] random = new byte[SECRET_BYTES];
                new SecureRandom().nextBytes(random);
                channel.write(UTF_8.encode(HexFormat.of().formatHex(random) + "\n"));
                channel.force(true);
            }
        }
    }

    private FileChannel openPrivately(Path file) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path, permissions("rwx------"));
        }
        return FileChannel.open(
                file, Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE), permissions("rw-------"));
    }

    private FileAttribute<?>[] permissions(String posix) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(posix))}
                : new FileAttribute<?>[0];
    }

    private static byte[] longEnough(String secret, String source) {
        byte[] bytes = secret.getBytes(UTF_8);
        if (bytes.length < SECRET_BYTES) {
            throw new CommandException(source + " has " + bytes.length + " bytes, and a secret needs at least "
                    + SECRET_BYTES + "; make one with: openssl rand -hex 32");
        }
        return bytes;
    }

    private CommandException unusable(IOException failure) {
        return new CommandException("cannot use the data folder " + path + ": " + CommandException.reason(failure)
                + "; name a writable folder with --data");
    }
}
