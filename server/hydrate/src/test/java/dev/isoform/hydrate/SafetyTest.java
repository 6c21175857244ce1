package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyTest {
    private static final String SECRET = "hunter2";

    static class Link {
        public Link next;
        public Link other;
        public Object anything;
    }

    private final Hydrator hydrator = Hydrator.create();

    @Test
    void dataCannotNameAClass() {
        record Typed(
                @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object value,
                Class<?> type,
                Map<Class<?>, String> byType,
                Object plain) {}
        Map<String, Object> named = Map.of("@class", Link.class.getName());

        assertThat(faults(hydrator.hydrate(
                        Map.of("value", named, "type", "java.lang.Thread", "byType", Map.of("int", "x")), Typed.class)))
                .containsExactly("value:type", "type:invalid", "byType.int:invalid");
        assertThat(hydrator.hydrate(Map.of("plain", named), Typed.class)
                        .orThrow()
                        .plain())
                .isEqualTo(named);
        assertThat(faults(hydrator.hydrateYaml("plain: !!java.io.File a", Typed.class)))
                .containsExactly(":syntax");
    }

    @ParameterizedTest
    @ValueSource(strings = {"next", "anything"})
    void dataThatHoldsItselfIsOneProblem(String key) {
        IdentityHashMap<String, Object> loop = new IdentityHashMap<>();
        loop.put(key, loop);
        loop.put("other", loop);

        assertThat(hydrator.hydrate(loop, Link.class).problems())
                .extracting(Problem::rule)
                .containsExactly("depth");
    }

    @Test
    void depthIsBoundedHoweverItIsWritten() {
        String deep = "{\"next\":".repeat(5000) + "null" + "}".repeat(5000);
        Hydrator shallow = Hydrator.builder().maxDepth(3).build();

        assertThat(hydrator.hydrate(Map.of("next" + ".next".repeat(5000), "x"), Link.class)
                        .problems())
                .extracting(Problem::rule)
                .containsExactly("depth");
        assertThat(faults(hydrator.hydrateJson(deep, Link.class))).containsExactly(":syntax");
        assertThat(faults(hydrator.hydrateYaml(deep, Link.class))).containsExactly(":syntax");
        assertThat(shallow.hydrate(json("{'next': {'next': {}}}"), Link.class).problems())
                .isEmpty();
        assertThat(faults(shallow.hydrate(json("{'next': {'next': {'next': {}}}}"), Link.class)))
                .containsExactly("next.next.next:depth");
    }

    @Test
    void anObjectThatHoldsItselfCanBePatchedButNotExtracted() {
        Link link = new Link();
        link.next = link;
        link.other = link;

        assertThat(hydrator.patch(link, Map.of("anything", 1)).orThrow().anything)
                .isEqualTo(1);
        assertThatThrownBy(() -> hydrator.extract(link))
                .isInstanceOfSatisfying(
                        HydrationException.class,
                        e -> assertThat(e.problems()).extracting(Problem::rule).containsExactly("depth"));
    }

    @Test
    void yamlAliasesCannotExpandWithoutEnd() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            yaml.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }

        assertThat(faults(hydrator.hydrateYaml(yaml.toString(), Link.class))).containsExactly(":syntax");
        assertThat(faults(hydrator.hydrateYaml("next: &a {next: *a}", Link.class)))
                .containsExactly(":syntax");
    }

    private static void assertRefusedWithoutTheSecret(Result<?> result, int problems) {
        assertThat(result.problems()).hasSize(problems);
        assertThat(result.toString()).doesNotContainIgnoringCase(SECRET).doesNotContain("7531");
    }

    @Test
    void noRuleOrTypeShowsASecret() {
        record Vault(
                @Secret @Rules("min:20|email") String password,
                @Secret int pin,
                @Secret UUID key,
                @Secret BigDecimal limit,
                @Rules("gt:limit") int amount,
                @Rules("same:password") String again) {}

        assertRefusedWithoutTheSecret(
                hydrator.hydrate(
                        Map.of(
                                "password",
                                SECRET,
                                "pin",
                                SECRET,
                                "key",
                                SECRET,
                                "limit",
                                7531,
                                "amount",
                                1,
                                "again",
                                "x"),
                        Vault.class),
                6);
    }

    record Login(String name, @Secret String password) {
        Login {
            if ("root".equals(name)) {
                throw new IllegalArgumentException("root may not use " + password.toUpperCase(Locale.ROOT));
            }
        }
    }

    @Test
    void noMessageOfTheApplicationsShowsASecret() {
        Map<String, Object> data = Map.of("name", "ada", "password", SECRET);
        List<Consumer<Mapping<Login>>> leaks = List.of(
                login -> login.check("password", (value, scope) -> scope.refuse("weak", value + " is weak")),
                login -> login.check(
                        "name", (value, scope) -> scope.refuse("like", "like " + scope.sibling("password"))),
                login -> login.strategy("password", (value, scope) -> Integer.valueOf(value.toString())),
                login -> login.after((value, scope) -> scope.refuse("bad", "bad " + value)),
                login -> login.before((value, scope) -> Integer.valueOf(value.toString())));

        for (Consumer<Mapping<Login>> leak : leaks) {
            assertRefusedWithoutTheSecret(
                    Hydrator.builder().map(Login.class, leak).build().hydrate(data, Login.class), 1);
        }
        assertRefusedWithoutTheSecret(hydrator.patch(new Login("ada", SECRET), Map.of("name", "root")), 1);
    }

    @Test
    void aMessageThatShowsNoSecretIsKept() {
        Hydrator checking = Hydrator.builder()
                .map(
                        Login.class,
                        login -> login.check("password", Check.that(value -> false, "weak", "Pick a longer one.")))
                .build();

        assertThat(checking.hydrate(Map.of("password", SECRET), Login.class).problems())
                .containsExactly(new Problem("password", "weak", "Pick a longer one."));
    }

    @Test
    void aSyntaxErrorQuotesNothing() {
        assertRefusedWithoutTheSecret(hydrator.hydrateJson("{\"password\": hunter2}", Login.class), 1);
        assertRefusedWithoutTheSecret(hydrator.hydrateYaml("password: *hunter2", Login.class), 1);
        assertRefusedWithoutTheSecret(hydrator.hydrateYaml("password: \"hunter2", Login.class), 1);
    }
}
