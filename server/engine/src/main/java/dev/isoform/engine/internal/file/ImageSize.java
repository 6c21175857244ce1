package dev.isoform.engine.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The pixels that an image's header declares, in every format of the rule {@code image} but SVG. ImageIO lacks three of
 * them, and would hand a stranger's file to native code.
 */
public record ImageSize(long width, long height) {
    private static final ImageSize NONE = new ImageSize(0, 0);
    private static final int HEAD_BYTES = 1 << 16;

    /** Returns 0 by 0 for a file that is no image, or is cut short. */
    public static ImageSize of(UploadedBytes file) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(file.open()))) {
            in.mark(2);
            if (in.readUnsignedShort() == 0xFFD8) {
                return jpeg(in);
            }
            in.reset();
            return ofHead(in.readNBytes(HEAD_BYTES));
        } catch (EOFException | IndexOutOfBoundsException cutShort) {
            return NONE;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ImageSize ofHead(byte[] head) {
        String text = new String(head, ISO_8859_1);
        ByteBuffer big = ByteBuffer.wrap(head);
        ByteBuffer little = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        if (text.startsWith("\u0089PNG") && text.startsWith("IHDR", 12)) {
            return new ImageSize(big.getInt(16), big.getInt(20));
        }
        if (text.startsWith("GIF87a") || text.startsWith("GIF89a")) {
            return new ImageSize(little.getChar(6), little.getChar(8));
        }
        if (text.startsWith("BM") && little.getInt(14) >>> 8 == 0) {
            // The oldest header has 12 bytes. In the others, a negative height means that the top row comes first.
            return little.getInt(14) == 12
                    ? new ImageSize(little.getChar(18), little.getChar(20))
                    : new ImageSize(little.getInt(18), Math.abs((long) little.getInt(22)));
        }
        if (text.startsWith("RIFF") && text.startsWith("WEBPVP8", 8)) {
            return webp(little);
        }
        return text.startsWith("ftyp", 4) ? heif(text, big) : NONE;
    }

    /** Skips from segment to segment, since a camera puts a thumbnail and much else before the frame's header. */
    private static ImageSize jpeg(DataInputStream in) throws IOException {
        while (in.readUnsignedByte() == 0xFF) {
            int marker = in.readUnsignedByte();
            while (marker == 0xFF) {
                marker = in.readUnsignedByte();
            }
            int length = in.readUnsignedShort();
            if (marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
                in.skipNBytes(1);
                int height = in.readUnsignedShort();
                return new ImageSize(in.readUnsignedShort(), height);
            }
            in.skipNBytes(length - 2L);
        }
        return NONE;
    }

    /** The first chunk is that of the lossy, the lossless or the extended format. */
    private static ImageSize webp(ByteBuffer head) {
        return switch (head.get(15)) {
            case ' ' -> new ImageSize(head.getChar(26) & 0x3FFF, head.getChar(28) & 0x3FFF);
            case 'L' -> new ImageSize((head.getInt(21) & 0x3FFF) + 1L, (head.getInt(21) >>> 14 & 0x3FFF) + 1L);
            case 'X' -> new ImageSize((head.getInt(23) >>> 8) + 1L, (head.getInt(26) >>> 8) + 1L);
            default -> NONE;
        };
    }

    /** AVIF and HEIC have an "ispe" box for the image, and for its tiles and thumbnails, which are smaller. */
    private static ImageSize heif(String text, ByteBuffer head) {
        String box = "\0\0\0\u0014ispe";
        ImageSize largest = NONE;
        for (int at = text.indexOf(box); at >= 0; at = text.indexOf(box, at + 1)) {
            ImageSize size = new ImageSize(head.getInt(at + 12), head.getInt(at + 16));
            largest = size.width * size.height > largest.width * largest.height ? size : largest;
        }
        return largest;
    }
}
