package dev.isoform.e2e.proof;

import dev.isoform.e2e.Site;
import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Submission;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** One role's requests about one form. */
final class Tour {
    private static final int TRIES_FOR_VALID = 40;
    private static final Pattern GROUPING = Pattern.compile("(?<=\\d),(?=\\d{3})");

    /** What all tours have found. */
    static final class Findings {
        final List<String> leaks = new ArrayList<>();
        final List<String> forgeries = new ArrayList<>();
        final Set<String> statuses = new TreeSet<>();
        final Set<String> secrets = new TreeSet<>();

        /** The kinds of reply in which the search found a value that the role may see. */
        final Set<String> foundIn = new TreeSet<>();

        int valuesKept;

        /** Tells the site's submit handler to throw, so that the server has something to log. */
        volatile boolean handlerFails;
    }

    private final Findings findings;
    private final Site site;
    private final Sample sample;
    private final Dice dice;
    private final InputGenerator inputs;
    private final String role;
    private final Clearance clearance;
    private final RoleClient client;
    private final String api;
    private final String page;

    Tour(Site site, Sample sample, Dice dice, String role, Findings findings) {
        this.findings = findings;
        this.site = site;
        this.sample = sample;
        this.dice = dice;
        this.role = role;
        inputs = new InputGenerator(dice);
        clearance = new Clearance(sample, role);
        client = new RoleClient(site, role, this::search);
        api = "/api/forms/" + sample.name();
        page = "/forms/" + sample.name();
        findings.secrets.addAll(clearance.secrets);
    }

    void go() {
        Map<String, Object> first = likelyValid("admin", null);
        if (site.send("POST", api + "/submissions", InputGenerator.json(first)).statusCode() != 201) {
            return;
        }
        String id = site.lastRecord(sample.name()).id();
        read(id);
        ask(id);
        for (int i = 0; i < 3; i++) {
            change(id, data -> client.json("patch", "PATCH", api + "/submissions/" + id, data), i == 0);
        }
        change(id, data -> client.form("posted page", page + "/" + id, data), false);
        create(data -> client.json("create", "POST", api + "/submissions", data));
        create(data -> client.form("posted page", page, data));
        failInTheApplication();
    }

    private void read(String id) {
        String theme = "?theme=" + dice.word("plain bootstrap5 bootstrap4");
        client.get("forms", "/api/forms");
        client.get("openapi", "/openapi.json");
        client.get("plan", api + theme);
        client.get("plan", api + "?record=" + id);
        client.get("page", page + theme);
        client.get("page", page + "/" + id + theme);
        client.get("inbox", page + "/inbox");
        client.get("record", api + "/submissions/" + id);
        client.get("list", api + "/submissions");
        client.get("csv", api + "/submissions.csv");
    }

    private void ask(String id) {
        for (int oddness : new int[] {0, 40}) {
            client.json("verdict", "POST", api + "/validate", inputs.data(sample.fields(), oddness));
        }
        Map<String, Object> data = inputs.patch(sample.fields(), stored(id), 10);
        client.json("state", "POST", api + "/state?record=" + id, data);
        for (Sample.Field field : sample.fields()) {
            if (field.sort() == Sample.Sort.TEXT) {
                client.json("options", "POST", api + "/options/" + field.path() + "?record=" + id, data);
            }
        }
        data.put("_action", "refresh");
        client.form("posted page", page + "/" + id, data);
    }

    private void change(String id, Consumer<Map<String, Object>> post, boolean careless) {
        Map<String, Object> stored = stored(id);
        Map<String, Object> before = clearance.lockedValues(sample.fields(), stored);
        post.accept(careless ? inputs.patch(sample.fields(), stored, 30) : likelyValid(role, stored));
        compare(before, stored(id));
    }

    private void create(Function<Map<String, Object>, Integer> post) {
        if (post.apply(dice.chance(20) ? inputs.data(sample.fields(), 30) : likelyValid(role, null)) < 400) {
            compare(Map.of(), stored(site.lastRecord(sample.name()).id()));
        }
    }

    private void failInTheApplication() {
        Map<String, Object> data = likelyValid(role, null);
        if (plan(role).validate(Values.map(InputGenerator.parsed(data))).valid()) {
            findings.handlerFails = true;
            client.json("failure", "POST", api + "/submissions", data);
            findings.handlerFails = false;
        }
    }

    /** A new record or row may have the default. Whoever may remove a row may drop its values. */
    private void compare(Map<String, Object> before, Map<String, Object> record) {
        clearance.lockedValues(sample.fields(), record).forEach((path, value) -> {
            boolean kept = before.containsKey(path)
                    ? Values.same(before.get(path), value)
                    : value == null || sample.json().contains("\"default\":" + Json.write(value));
            findings.valuesKept += kept && value != null ? 1 : 0;
            if (!kept) {
                findings.forgeries.add("%s: %s changed %s from %s to %s\n"
                        .formatted(sample.json(), role, path, before.get(path), value));
            }
        });
    }

    private Map<String, Object> likelyValid(String as, Map<String, Object> stored) {
        for (int tries = 1; ; tries++) {
            Map<String, Object> data =
                    stored == null ? inputs.data(sample.fields(), 0) : inputs.patch(sample.fields(), stored, 0);
            Input input = Input.of(Values.map(InputGenerator.parsed(data)));
            if (tries == TRIES_FOR_VALID
                    || plan(as).validate(stored == null ? input : input.withStored(stored))
                            .valid()) {
                return data;
            }
        }
    }

    private Plan plan(String as) {
        return site.isoform().plan(sample.name(), Caller.of("someone", as));
    }

    private Map<String, Object> stored(String id) {
        Submission record = site.records(sample.name()).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return Values.map(JavaValues.in(record.data()));
    }

    private void search(String kind, HttpResponse<String> reply) {
        findings.statuses.add(kind + " " + reply.statusCode());
        String text = reply.headers().map()
                + reply.body()
                + GROUPING.matcher(reply.body()).replaceAll("");
        if (clearance.permitted.stream().anyMatch(text::contains)) {
            findings.foundIn.add(kind);
        }
        clearance.secrets.stream().filter(text::contains).forEach(secret -> {
            int at = text.indexOf(secret);
            String around = text.substring(Math.max(0, at - 150), Math.min(text.length(), at + 100));
            findings.leaks.add(
                    "%s %s gave %s %s in: %s\n".formatted(reply.request().method(), reply.uri(), role, secret, around));
        });
    }
}
