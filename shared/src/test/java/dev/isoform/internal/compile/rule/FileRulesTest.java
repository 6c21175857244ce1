package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Trial.ABSENT;
import static dev.isoform.internal.compile.rule.Trial.input;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import java.util.List;
import org.junit.jupiter.api.Test;

class FileRulesTest {
    private static final FileValue PHOTO = file("a.JPEG", "image/jpeg");
    private static final FileValue DRAWING = file("a.svg", "image/svg+xml");
    private static final FileValue REPORT = file("a.pdf", "application/pdf");
    private static final FileValue DISGUISED = file("a.jpg", "text/html");

    private static FileValue file(String name, String type) {
        return new FileValue("id", name, Decimal.of(1), type);
    }

    private static FileValue bytes(int size) {
        return new FileValue("id", "a.txt", Decimal.of(size), "text/plain");
    }

    @Test
    void aLargeLimitIsSaidInMegabytesAndRoundedInwards() {
        input("file", "max:5120").says(bytes(6 << 20), "X must be 5 MB or smaller.");
        input("file", "between:500,10000").says(bytes(1), "X must be between 500 KB and 9.7 MB.");
        input("file", "min:2000").says(bytes(1), "X must be 2 MB or larger.");
        input("file", "max:1536").typedIn("de").says(bytes(6 << 20), "X darf höchstens 1,5 MB groß sein.");
        input("file", "max:=n").beside("n", "2").says(bytes(6 << 20), "X must be 2 KB or smaller.");
    }

    @Test
    void onlyARealUploadIsAFile() {
        input("file", "required|file")
                .gives("{'id':'id','name':'a.pdf','size':1,'type':'application/pdf'}", REPORT)
                .refuses("file", "a.pdf", REPORT.toMap(), List.of(REPORT, PHOTO))
                .refuses("required", ABSENT, "");
    }

    @Test
    void imageAndMimesGoByTheTypeAndNotByTheName() {
        input("file", "image").takes(PHOTO, file("a", "image/png")).refuses("image", REPORT, DISGUISED, DRAWING);
        input("file", "image:allow_svg").takes(DRAWING);
        input("file", "mimes:jpg,pdf")
                .takes(PHOTO, file("a.txt", "application/pdf"))
                .refuses("mimes", DISGUISED);
        input("file", "mimetypes:image/*,application/pdf").takes(PHOTO, REPORT).refuses("mimetypes", DISGUISED);
    }

    @Test
    void extensionsGoesByTheName() {
        input("file", "extensions:jpg,jpeg").takes(PHOTO, DISGUISED).refuses("extensions", file("jpg", "image/jpeg"));
    }

    @Test
    void theNameDecidesWhereNoTypeCan() {
        input("file", "mimes:dwg").takes(file("a.dwg", "image/vnd.dwg")).refuses("mimes", REPORT);
        input("file", "mimes:md").takes(file("a.md", "")).refuses("mimes", file("a.exe", ""));
        input("file", "mimetypes:text/csv").takes(file("a.csv", "application/vnd.ms-excel"));
    }

    @Test
    void acceptTakesExtensionsTypesAndWildcards() {
        Trial field = input("file")
                .with("accept", List.of("*.jpg", ".pdf", "video/*"))
                .with("capture", "user");

        field.takes(REPORT, file("a.JPG", "image/jpeg"), file("a", "video/mp4"))
                .refuses("accept", DRAWING, DISGUISED, file("a.txt", "application/pdf"));
        assertThat(field.compiled().hints())
                .containsOnly(entry("accept", ".jpg,.pdf,video/*"), entry("capture", "user"));
    }

    @Test
    void sizesAreKilobytes() {
        input("file", "max:2").takes(bytes(2048)).says(bytes(2049), "X must be 2 KB or smaller.");
        input("file", "min:0.5").takes(bytes(512)).refuses("min", bytes(511));
        input("file", "size:1").takes(bytes(1024)).refuses("size", bytes(1025));
        input("file", "between:1,2").takes(bytes(1024)).refuses("between", bytes(0));
        input("file").store("blob", "100").takes(bytes(100)).refuses("max", bytes(101));
    }

    @Test
    void severalFilesAreWeighedEachUnlessArrayMakesTheLimitACount() {
        input("file", "multiple|max:1")
                .takes(List.of(bytes(1024), bytes(1)))
                .refuses("max", List.of(bytes(1), bytes(1025)));
        input("file", "array|max:1").takes(List.of(bytes(9999))).refuses("max", List.of(bytes(1), bytes(1)));
        input("file", "multiple|image").takes(PHOTO).refuses("image", List.of(PHOTO, REPORT));
    }
}
