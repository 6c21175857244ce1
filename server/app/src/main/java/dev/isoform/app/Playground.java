package dev.isoform.app;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Verdict;
import dev.isoform.javalin.IsoformPlugin;
import dev.isoform.javalin.Limits;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Post;
import dev.isoform.submit.Submissions;
import dev.isoform.submit.Upload;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.UnsupportedMediaTypeResponse;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Serves definitions as they are typed. Each draft gets the plugin's real routes, under {@code ?draft=}, with the role
 * that {@code ?role=} names and nothing stored. So nothing but {@link DemoCommand} may use it.
 */
final class Playground {
    static final String PATH = "/playground";

    /** A type that no other site's page can post without asking first. */
    private static final String DEFINITION_TYPE = "application/yaml";

    private static final int MAX_DRAFTS = 32;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(SerializationFeature.INDENT_OUTPUT)
            .defaultPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("")))
            .build();

    /** The draft of the request in hand, since the plugin asks for its engine without the request. */
    private static final ThreadLocal<Isoform> CURRENT = new ThreadLocal<>();

    private final Definitions examples;
    private final Isoform none = Isoform.builder().build();
    private final Map<String, Isoform> drafts = Collections.synchronizedMap(new LinkedHashMap<>(MAX_DRAFTS, 1, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Isoform> eldest) {
            return size() > MAX_DRAFTS;
        }
    });
    private final Submissions submissions =
            Submissions.builder(this::current).onSubmit(submitted -> {}).build();

    Playground(Definitions examples) {
        this.examples = examples;
    }

    void addTo(JavalinConfig config, Isoform loadedExamples) {
        new PlaygroundPage(loadedExamples).addTo(config);
        config.routes.before(
                PATH + "/*", context -> CURRENT.set(drafts.getOrDefault(context.queryParam("draft"), none)));
        config.routes.after(PATH + "/*", context -> CURRENT.remove());
        config.routes.post(PATH + "/drafts", this::load);
        config.routes.post(PATH + "/verdict", this::judge);
        config.registerPlugin(new IsoformPlugin(
                this::current,
                options -> options.prefix(PATH)
                        .roles(Playground::caller)
                        .limits(Limits.defaults().withRequestsPerMinute(0))
                        .onSubmit(submitted -> {})));
    }

    private Isoform current() {
        return Objects.requireNonNullElse(CURRENT.get(), none);
    }

    private static Caller caller(Context context) {
        String role = Objects.requireNonNullElse(context.queryParam("role"), "guest");
        return role.equals("guest") ? Caller.guest() : Caller.of("playground", role);
    }

    private void load(Context context) {
        if (!DEFINITION_TYPE.equals(context.contentType())) {
            throw new UnsupportedMediaTypeResponse("Send the definition as " + DEFINITION_TYPE + ".");
        }
        PlaygroundDraft draft =
                PlaygroundDraft.load(new String(context.bodyAsBytes(), StandardCharsets.UTF_8), examples);
        Map<String, Object> reply =
                new LinkedHashMap<>(Map.of("problems", draft.problemsAsHtml(), "roles", draft.roles()));
        Isoform isoform = draft.isoform();
        if (isoform != null) {
            String id = UUID.randomUUID().toString();
            drafts.put(id, isoform);
            String form = URLEncoder.encode(formOf(isoform), StandardCharsets.UTF_8);
            reply.put("src", PATH + "/api/forms/" + form.replace("+", "%20") + "?draft=" + id);
        }
        send(context, reply);
    }

    /** The verdict on the form's controls as they stand, read as a post without scripts is. */
    private void judge(Context context) {
        if (current().forms().isEmpty()) {
            throw new NotFoundResponse("The server no longer has this definition. Edit it to send it again.");
        }
        Map<String, Object> data = new LinkedHashMap<>();
        context.formParamMap().forEach((name, values) -> data.put(name, values.size() == 1 ? values.get(0) : values));
        List<Upload> uploads = new ArrayList<>();
        context.uploadedFileMap()
                .forEach((path, files) -> files.stream()
                        .filter(file -> !file.filename().isEmpty())
                        .forEach(file -> uploads.add(Upload.of(path, file.filename(), file.size(), file::content))));
        Locale locale = Locale.forLanguageTag(Objects.requireNonNullElse(context.queryParam("locale"), ""));
        Verdict verdict = submissions
                .desk(formOf(current()), caller(context).withLocale(locale))
                .validate(Post.of(data).withUploads(uploads).fromPage());
        Map<String, Object> shown = new LinkedHashMap<>();
        shown.put("valid", verdict.valid());
        shown.put("data", verdict.data());
        shown.put("errors", verdict.errors());
        shown.put("ignored", verdict.ignored());
        // As text, since the page's JSON.parse would round a long number.
        send(context, Map.of("verdict", JSON.writeValueAsString(shown)));
    }

    private static String formOf(Isoform draft) {
        return draft.forms().iterator().next();
    }

    private static void send(Context context, Map<String, ?> reply) {
        context.contentType("application/json").result(JSON.writeValueAsBytes(reply));
    }
}
