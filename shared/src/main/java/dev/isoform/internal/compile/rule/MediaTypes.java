package dev.isoform.internal.compile.rule;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The media types of common file formats, under the names that browsers and the server's detector give them. */
final class MediaTypes {
    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.";
    private static final String OPEN = "application/vnd.oasis.opendocument.";

    /** Each line: a format's extensions, the names of its type, and other types that such a file may be given. */
    private static final List<String> LINES = List.of(
            "jpg jpeg jpe|image/jpeg image/pjpeg image/jpg|",
            "png|image/png|image/apng",
            "gif|image/gif|",
            "bmp|image/bmp image/x-ms-bmp|",
            "webp|image/webp|",
            "avif|image/avif|",
            "heic heif|image/heic image/heif|",
            "tif tiff|image/tiff|",
            "svg|image/svg+xml|",
            "ico|image/vnd.microsoft.icon image/x-icon|",
            "pdf|application/pdf|",
            "rtf|application/rtf text/rtf|application/msword",
            "txt|text/plain|",
            "csv|text/csv application/csv|text/plain application/vnd.ms-excel",
            "tsv|text/tab-separated-values|text/plain",
            "md markdown|text/markdown text/x-markdown text/x-web-markdown|text/plain",
            "html htm|text/html|application/xhtml+xml",
            "xml|application/xml text/xml|text/plain",
            "json|application/json|",
            "ics|text/calendar|",
            "vcf|text/vcard text/x-vcard|",
            "doc|application/msword|",
            "xls|application/vnd.ms-excel|",
            "ppt|application/vnd.ms-powerpoint|",
            "docx|" + OFFICE + "wordprocessingml.document|",
            "xlsx|" + OFFICE + "spreadsheetml.sheet|",
            "pptx|" + OFFICE + "presentationml.presentation|",
            "odt|" + OPEN + "text|",
            "ods|" + OPEN + "spreadsheet|",
            "odp|" + OPEN + "presentation|",
            "epub|application/epub+zip|",
            "zip|application/zip application/x-zip-compressed|",
            "gz|application/gzip application/x-gzip|",
            "tar|application/x-tar application/x-gtar|",
            "7z|application/x-7z-compressed|application/x-compressed",
            "rar|application/vnd.rar application/x-rar-compressed application/x-rar|application/x-compressed",
            "mp3|audio/mpeg audio/mp3|",
            "wav|audio/wav audio/x-wav audio/wave audio/vnd.wave|",
            "ogg oga|audio/ogg audio/vorbis|application/ogg video/ogg audio/opus",
            "flac|audio/flac audio/x-flac|",
            "m4a|audio/mp4 audio/x-m4a|",
            "mp4|video/mp4|application/mp4 video/x-m4v video/quicktime",
            "mov|video/quicktime|",
            "webm|video/webm|audio/webm application/x-matroska",
            "avi|video/x-msvideo video/avi|",
            "mpg mpeg|video/mpeg|");

    private record Entry(List<String> extensions, List<String> names, List<String> others) {}

    private static final List<Entry> ENTRIES = LINES.stream()
            .map(line -> line.split("\\|", -1))
            .map(columns -> new Entry(words(columns[0]), words(columns[1]), words(columns[2])))
            .toList();

    private MediaTypes() {}

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }

    /** The types that a file with this extension may have; none if it is not listed. */
    static List<String> of(String extension) {
        return ENTRIES.stream()
                .filter(entry -> entry.extensions().contains(extension))
                .flatMap(entry -> Stream.concat(entry.names().stream(), entry.others().stream()))
                .toList();
    }

    /** An extension and those that mean the same, such as jpg and jpeg. */
    static Stream<String> spellings(String extension) {
        return together(extension, Entry::extensions).stream();
    }

    /** A type and its other names. */
    static List<String> aliases(String type) {
        return together(type, Entry::names);
    }

    private static List<String> together(String word, Function<Entry, List<String>> column) {
        return ENTRIES.stream()
                .map(column)
                .filter(words -> words.contains(word))
                .findFirst()
                .orElse(List.of(word));
    }
}
