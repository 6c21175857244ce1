package dev.isoform.submit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.hydrate.Problem;
import dev.isoform.spi.Caller;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule {@code dimensions}, on real images. */
class DimensionsTest {
    private static Isoform.Builder form(String rules) {
        return Isoform.builder().definitions(Definitions.parse("form.yaml", """
                useSegment: s
                segments: [{name: s, objects: [{name: photo, presentation: file, validation: "multiple|%s"}]}]
                elements: [photo]
                """.formatted(rules)));
    }

    private static List<String> errors(String limits, byte[]... files) {
        List<Upload> uploads =
                Arrays.stream(files).map(file -> Upload.of("photo", "a", file)).toList();
        return Submissions.builder(form("dimensions:" + limits).build())
                .onSubmit(submitted -> {})
                .build()
                .desk("form", Caller.guest())
                .validate(Post.of(Map.of()).withUploads(uploads))
                .errors()
                .stream()
                .map(Problem::message)
                .toList();
    }

    private static byte[] image(String format, int width, int height) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, bytes))
                .isTrue();
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void theSizeIsReadFromTheFile(String format) throws IOException {
        assertThat(errors("width=300,height=2", image(format, 300, 2))).isEmpty();
        assertThat(errors("width=2", image(format, 300, 2))).hasSize(1);
    }

    /** Black images of 30 by 20 pixels. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                // WebP, lossy
                "UklGRjIAAABXRUJQVlA4ICYAAADQAgCdASoeABQAPm00lkekIyIhKAgAgA2JaQAAPaOgAP77nMAAAA==",
                // WebP, lossless
                "UklGRhoAAABXRUJQVlA4TA4AAAAvHcAEAAcQEf0PRET/Aw==",
                // WebP, extended
                "UklGRlYAAABXRUJQVlA4WAoAAAAQAAAAHQAAEwAAQUxQSAkAAAABBxAREYiI/gcAVlA4ICYAAADQAgCdASoeABQAPm"
                        + "00lkekIyIhKAgAgA2JaQAAPaOgAP77nMAAAA==",
                // AVIF
                "AAAAIGZ0eXBhdmlmAAAAAGF2aWZtaWYxbWlhZk1BMUIAAADrbWV0YQAAAAAAAAAhaGRscgAAAAAAAAAAcGljdAAAAA"
                        + "AAAAAAAAAAAAAAAAAOcGl0bQAAAAAAAQAAAB5pbG9jAAAAAEQAAAEAAQAAAAEAAAETAAAAIwAAAChpaW5mAAAAAAAB"
                        + "AAAAGmluZmUCAAAAAAEAAGF2MDFDb2xvcgAAAABqaXBycAAAAEtpcGNvAAAAFGlzcGUAAAAAAAAAHgAAABQAAAAQcG"
                        + "l4aQAAAAADCAgIAAAADGF2MUOBAAwAAAAAE2NvbHJuY2x4AAEADQAGgAAAABdpcG1hAAAAAAAAAAEAAQQBAoMEAAAA"
                        + "K21kYXQSAAoJGBE7NogIaDQgMhQUx4eGZQIIIJ5QAAAARdWbC67QqA=="
            })
    void alsoInFormatsThatJavaCannotDraw(String base64) {
        byte[] image = Base64.getDecoder().decode(base64);

        assertThat(errors("width=30,height=20", image)).isEmpty();
        assertThat(errors("height=30", image)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min_width=100  | 100 | 9   | 99  | 9   | that is at least 100 pixels wide
            max_height=50  | 9   | 50  | 9   | 51  | that is at most 50 pixels high
            ratio=3/2      | 100 | 67  | 100 | 69  | with a ratio of width to height of 3:2
            ratio=1        | 100 | 100 | 101 | 100 | with a ratio of width to height of 1
            max_ratio=1.5  | 10  | 90  | 90  | 10  | with a ratio of width to height of at most 1.5
            min_ratio=1/2  | 50  | 100 | 40  | 100 | with a ratio of width to height of at least 1:2
            """)
    void eachFileIsHeldToEachLimit(String limit, int width, int height, int badWidth, int badHeight, String said)
            throws IOException {
        byte[] good = image("png", width, height);

        assertThat(errors(limit, good)).isEmpty();
        assertThat(errors(limit, good, image("png", badWidth, badHeight)))
                .containsExactly("Photo must be an image " + said + ".");
    }

    @Test
    void whatIsNoImageOrIsCutShortIsRefused() throws IOException {
        for (byte[] file : List.of(
                "BMW is a make of car, and no bitmap".getBytes(UTF_8),
                new byte[1],
                Arrays.copyOf(image("png", 5, 5), 18),
                Arrays.copyOf(image("jpeg", 5, 5), 30))) {
            assertThat(errors("max_width=100", file)).containsExactly("Photo must be an image.");
        }
    }

    @Test
    void aFaultyLimitIsALoadError() {
        assertThat(form("dimensions:min_widht=1").problems().toString()).contains("did you mean \"min_width\"");
        assertThat(form("dimensions:ratio=1/0").problems().toString()).contains("needs a ratio");
        assertThat(form("dimensions:width").problems().toString()).contains("needs a number of pixels");
    }
}
