package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.Site;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * In each generated form an admin stores a record. Then each lesser role reads it by every route, and posts values for
 * all fields, whether it may write them or not. The tests judge what that brought about.
 */
class RolesOverHttpTest {
    private static final int FORMS = 40;

    private static final Tour.Findings FINDINGS = new Tour.Findings();
    private static final ByteArrayOutputStream LOG = new ByteArrayOutputStream();

    @BeforeAll
    static void useEveryRoute() throws IOException {
        PrintStream standardError = System.err;
        System.setErr(new PrintStream(LOG, true, StandardCharsets.UTF_8));
        try (Site site = Site.of(
                Corpus.guarded(),
                options -> options.onSubmit(submitted -> {
                    if (FINDINGS.handlerFails) {
                        throw new IllegalStateException("could not pass on " + submitted.data());
                    }
                }))) {
            Dice dice = new Dice(1);
            for (Sample sample : Corpus.withRoles().subList(0, FORMS)) {
                new Tour(site, sample, dice, "clerk", FINDINGS).go();
                new Tour(site, sample, dice, "guest", FINDINGS).go();
            }
        } finally {
            System.setErr(standardError);
        }
    }

    @Test
    void noReplyHoldsAConcealedValueOrNamesAFieldThatTheRoleMayNotKnowOf() {
        assertThat(FINDINGS.leaks.stream().limit(3))
                .as("the first of %d leaks", FINDINGS.leaks.size())
                .isEmpty();
        assertThat(FINDINGS.foundIn)
                .contains(
                        "plan", "page", "verdict", "create", "patch", "record", "list", "inbox", "csv", "posted page");
    }

    @Test
    void theLogHoldsNoneEither() {
        String log = LOG.toString(StandardCharsets.UTF_8);

        assertThat(log).contains("IllegalStateException");
        assertThat(FINDINGS.secrets)
                .hasSizeGreaterThan(200)
                .filteredOn(log::contains)
                .isEmpty();
    }

    @Test
    void noValueChangesThatTheRoleMayNotWrite() {
        assertThat(FINDINGS.forgeries.stream().limit(3))
                .as("the first of %d", FINDINGS.forgeries.size())
                .isEmpty();
        assertThat(FINDINGS.valuesKept).isGreaterThan(300);
    }

    @Test
    void eachRouteAnswersAsItShould() {
        assertThat(FINDINGS.statuses)
                .containsExactlyInAnyOrder(
                        "forms 200",
                        "openapi 200",
                        "plan 200",
                        "page 200",
                        "record 200",
                        "list 200",
                        "inbox 200",
                        "csv 200",
                        "verdict 200",
                        "state 200",
                        "options 200",
                        "options 404",
                        "create 201",
                        "create 422",
                        "patch 200",
                        "patch 422",
                        "posted page 200",
                        "posted page 303",
                        "posted page 422",
                        "failure 500");
    }
}
