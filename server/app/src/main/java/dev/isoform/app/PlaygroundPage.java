package dev.isoform.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.engine.Isoform;
import dev.isoform.web.internal.page.TemplateSet;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The playground's page, which starts from one of the examples, with its script and stylesheet. */
final class PlaygroundPage {
    static final TemplateSet TEMPLATES = new TemplateSet("dev/isoform/app/templates", null);

    private static final String FILES = "dev/isoform/app/playground/";
    private static final String FIRST_EXAMPLE = "rsvp";
    private static final String POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none';"
            + " form-action 'self'; frame-ancestors 'none'";

    private final Isoform examples;

    PlaygroundPage(Isoform examples) {
        this.examples = examples;
    }

    void addTo(JavalinConfig config) {
        config.routes.get(Playground.PATH, this::send);
        Map.of("playground.js", "text/javascript", "playground.css", "text/css")
                .forEach((file, type) -> config.routes.get(
                        Playground.PATH + "/" + file,
                        context -> context.contentType(type + "; charset=utf-8").result(resource(FILES + file))));
    }

    private void send(Context context) {
        String example = Objects.requireNonNullElse(context.queryParam("example"), FIRST_EXAMPLE);
        if (!examples.forms().contains(example)) {
            throw new NotFoundResponse("There is no such example.");
        }
        Map<String, ?> variables = Map.of(
                "stylesheets", stylesheets(),
                "definition", resource(DemoCommand.EXAMPLES + "/" + example + ".yaml"),
                "examples", options(examples.forms(), example, name -> name),
                "themes", options(examples.themes().keySet(), context.queryParam("theme"), name -> name),
                "locales",
                        options(
                                examples.locales().stream()
                                        .map(Locale::toLanguageTag)
                                        .toList(),
                                context.queryParam("locale"),
                                tag -> Locale.forLanguageTag(tag).getDisplayName(Locale.ENGLISH)));
        context.header(Header.CONTENT_SECURITY_POLICY, POLICY)
                .contentType("text/html; charset=utf-8")
                .result(TEMPLATES.render("playground", variables));
    }

    private List<Map<String, String>> stylesheets() {
        return examples.themes().values().stream()
                .flatMap(theme -> theme.stylesheets().stream()
                        .filter(sheet -> !sheet.equals("isoform.css"))
                        .map(sheet -> Map.of("path", sheet, "theme", theme.name())))
                .toList();
    }

    private static List<?> options(Collection<String> values, @Nullable String chosen, UnaryOperator<String> label) {
        return values.stream()
                .map(value -> Map.of("value", value, "selected", value.equals(chosen), "label", label.apply(value)))
                .toList();
    }

    private static String resource(String name) {
        try (InputStream in = PlaygroundPage.class.getClassLoader().getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
