package dev.isoform.web.internal.body;

import dev.isoform.web.RequestLimits;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.HttpStatus;
import java.util.Locale;

/** Counts one request's data against the limits while it is being read, and refuses it at the first excess. */
final class RequestLimitCounter {
    private final RequestLimits limits;
    private int values;
    private int files;

    RequestLimitCounter(RequestLimits limits) {
        this.limits = limits;
    }

    void bodyBytes(long total) {
        if (total > limits.bodyBytes()) {
            throw new WebException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The data is larger than the limit of " + size(limits.bodyBytes()) + ".");
        }
    }

    void uploadBytes(long total) {
        if (total > limits.uploadBytes()) {
            throw new WebException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The files are larger than the limit of " + size(limits.uploadBytes()) + " for one request.");
        }
    }

    private static String size(long bytes) {
        return bytes + " bytes (" + UploadLimits.megabytes(bytes, Locale.ENGLISH) + " MB)";
    }

    /** For a multipart body as a whole, boundaries and all. */
    void multipartBytes(long total) {
        uploadBytes(total - framing(limits));
    }

    static long maxMultipartBytes(RequestLimits limits) {
        return Math.min(limits.uploadBytes(), Long.MAX_VALUE - framing(limits)) + framing(limits);
    }

    private static long framing(RequestLimits limits) {
        return 4L * limits.bodyBytes();
    }

    void file() {
        if (++files > limits.files()) {
            throw new WebException(
                    HttpStatus.CONTENT_TOO_LARGE, "There are more files than the limit of " + limits.files() + ".");
        }
    }

    void value() {
        if (++values > limits.values()) {
            throw new WebException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The data has more values than the limit of " + limits.values() + ".");
        }
    }

    int values() {
        return values;
    }

    void rowFields(long count) {
        if (count > limits.values()) {
            throw new WebException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The rows have more fields than the limit of " + limits.values() + ".");
        }
    }

    void listLength(long length) {
        if (length > limits.listLength()) {
            throw new WebException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "A list has more items than the limit of " + limits.listLength() + ".");
        }
    }

    void depth(int depth) {
        if (depth > limits.depth()) {
            throw new WebException(
                    HttpStatus.BAD_REQUEST, "The data nests deeper than the limit of " + limits.depth() + " levels.");
        }
    }

    /** Checks the levels and row numbers in a name such as {@code lines.2.price}, and gives the depth that it reaches. */
    int name(String name, int depth) {
        int reached = depth;
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
            depth(++reached);
            listLength(rowNumber(name, dot + 1) + 1);
        }
        return reached;
    }

    private static long rowNumber(String name, int start) {
        long number = 0;
        for (int i = start; i < name.length() && name.charAt(i) != '.'; i++) {
            char digit = name.charAt(i);
            if (digit < '0' || digit > '9') {
                return 0;
            }
            number = Math.min(number * 10 + (digit - '0'), Integer.MAX_VALUE);
        }
        return number;
    }
}
