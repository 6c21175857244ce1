package dev.isoform.e2e.proof;

import static dev.isoform.e2e.proof.Dice.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.ShippedScript;
import dev.isoform.engine.Input;
import dev.isoform.engine.ValueStatus;
import dev.isoform.internal.compile.rule.RuleCompiler;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The JVM and the shipped isoform.js give the same verdict, to the last character of its JSON. */
class DifferentialTest {
    /** How many values in a hundred are odd, input by input. */
    private static final int[] ODDNESS = {0, 0, 5, 10, 25, 50, 90};

    private static final String JUDGE = """
            ([plan, posts]) => posts.split('\\n').map(post => isoform.verdict(plan, ...post.split('\\t'))).join('\\n')""";

    /** Rules that cannot be broken, that are reported under another's code, or that judge only new uploads. */
    private static final String NEVER_REPORTED = """
            bail nullable sometimes multiple regex_translate translatePattern
            exclude exclude_if exclude_unless exclude_with exclude_without
            list minLength maxLength minValue maxValue
            accept capture dimensions extensions image mimes mimetypes""";

    private static ShippedScript script;

    private final List<String> differences = new ArrayList<>();
    private final Set<String> brokenRules = new TreeSet<>();
    private int valid;
    private int invalid;

    /** @param stored the record that it changes, or null: the whole of it, or for typed data what the page has of it */
    private record Post(String data, boolean typed, Map<String, Object> stored) {}

    @BeforeAll
    static void open() {
        script = new ShippedScript();
    }

    @AfterAll
    static void close() {
        script.close();
    }

    @Test
    void bothSidesAgreeOnWhatProgramsPost() {
        compare(
                1,
                49,
                (form, inputs, oddness) ->
                        new Post(InputGenerator.json(inputs.data(form.sample().fields(), oddness)), false, null));

        assertAgreed(11_000);
        assertThat(RuleCompiler.names())
                .as("rules that no input broke")
                .filteredOn(rule -> !brokenRules.contains(rule))
                .isSubsetOf(NEVER_REPORTED.split("\\s+"));
    }

    @Test
    void bothSidesAgreeOnWhatPeopleTypeInTheirLocale() {
        compare(
                2,
                21,
                (form, inputs, oddness) ->
                        new Post(InputGenerator.json(inputs.data(form.sample().fields(), oddness)), true, null));

        assertAgreed(5_000);
    }

    @Test
    void bothSidesAgreeOnChangesToStoredRecords() {
        compare(3, 21, (form, inputs, oddness) -> {
            Map<String, Object> stored = form.record(inputs);
            return new Post(InputGenerator.json(inputs.patch(form.sample().fields(), stored, oddness)), false, stored);
        });

        assertAgreed(5_000);
    }

    @Test
    void bothSidesAgreeOnChangesToRecordsThatAnEarlierDefinitionLeft() {
        OldRecords old = OldRecords.plain(new Dice(5));
        Set<ValueStatus> found = EnumSet.noneOf(ValueStatus.class);
        compare(4, 21, (form, inputs, oddness) -> {
            Map<String, Object> stored = old.of(form.sample(), form.record(inputs));
            found.addAll(form.plan().records().inspect(stored).values());
            return new Post(InputGenerator.json(inputs.patch(form.sample().fields(), stored, oddness)), false, stored);
        });
        assertAgreed(5_000);
        assertThat(found).contains(ValueStatus.MISFIT, ValueStatus.NEWLY_RETIRED);
    }

    @Test
    void bothSidesAgreeOnWhatPeopleTypeOverSuchRecords() {
        OldRecords old = OldRecords.any(new Dice(7));
        compare(6, 14, (form, inputs, oddness) -> {
            Map<String, Object> stored = old.of(form.sample(), form.shown(form.record(inputs)));
            return new Post(InputGenerator.json(inputs.patch(form.sample().fields(), stored, oddness)), true, stored);
        });

        assertAgreed(3_000);
    }

    private interface Poster {
        Post post(Corpus.Entry form, InputGenerator inputs, int oddness);
    }

    private void compare(long seed, int postsPerForm, Poster poster) {
        InputGenerator inputs = new InputGenerator(new Dice(seed));
        for (Corpus.Entry form : Corpus.entries()) {
            List<Post> posts = IntStream.range(0, postsPerForm)
                    .mapToObj(i -> poster.post(form, inputs, ODDNESS[i % ODDNESS.length]))
                    .toList();
            String[] verdicts = inBrowser(form, posts);
            for (int i = 0; i < posts.size(); i++) {
                compare(form, posts.get(i), verdicts[i]);
            }
        }
    }

    private void compare(Corpus.Entry form, Post post, String browsers) {
        Map<String, Object> verdict = onJvm(form, post);
        brokenRules.addAll(Verdicts.errors(verdict, "rule"));
        if (Values.flag(verdict.get("valid"))) {
            valid++;
        } else {
            invalid++;
        }
        String jvms = Json.write(verdict);
        if (!jvms.equals(browsers)) {
            differences.add("%s\npost    %s\nstored  %s\nJVM     %s\nbrowser %s\n"
                    .formatted(form.sample().json(), post.data, Json.write(post.stored), jvms, browsers));
        }
    }

    /** One round trip, as lines of text: JSON holds no raw tab or line feed. */
    private static String[] inBrowser(Corpus.Entry form, List<Post> posts) {
        String lines = posts.stream()
                .map(post -> post.data + "\t"
                        + Json.write(map("today", Corpus.TODAY, "typed", post.typed, "stored", revealed(form, post))))
                .collect(Collectors.joining("\n"));
        return ((String) script.page().evaluate(JUDGE, List.of(form.plan().json(), lines))).split("\n", -1);
    }

    private static Object revealed(Corpus.Entry form, Post post) {
        return post.stored == null || post.typed ? post.stored : form.shown(post.stored);
    }

    /** The engine takes typed text only as a whole HTML post, so for that the JVM evaluates the caller's plan. */
    private static Map<String, Object> onJvm(Corpus.Entry form, Post post) {
        Map<String, Object> data = Values.map(Json.parse(post.data));
        if (post.typed) {
            EvaluationInput given = new EvaluationInput(Corpus.TODAY);
            given.values = data;
            given.typed = true;
            given.stored = post.stored;
            return Verdicts.of(State.evaluate(form.blueprint(), given));
        }
        if (post.stored == null) {
            return Verdicts.of(form.plan().validate(data));
        }
        Map<String, Object> verdict =
                Verdicts.of(form.plan().validate(Input.of(data).withStored(post.stored)));
        EvaluationInput given = new EvaluationInput(Corpus.TODAY);
        given.values = data;
        given.stored = post.stored;
        return Verdicts.without(verdict, Verdicts.keptPasswords(State.evaluate(form.blueprint(), given)));
    }

    private void assertAgreed(int fewest) {
        assertThat(differences.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(3))
                .as("the shortest of %d differences", differences.size())
                .isEmpty();
        assertThat(valid + invalid).isGreaterThan(fewest);
        assertThat(List.of(valid, invalid)).allMatch(count -> count > fewest / 8);
    }
}
