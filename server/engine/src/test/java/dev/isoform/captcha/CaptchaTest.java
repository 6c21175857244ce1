package dev.isoform.captcha;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.captcha.Captcha.Attempt;
import dev.isoform.captcha.Captcha.Challenge;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CaptchaTest {
    private static final byte[] SECRET = "sixteen bytes or more".getBytes(UTF_8);
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
    private static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);

    private final Captcha captcha = Captcha.arithmetic(SECRET, CLOCK);
    private final Challenge challenge = captcha.challenge("signup", Locale.ENGLISH);

    @Test
    void anotherServerWithTheSecretTakesTheRightAnswerAndNoOther() {
        Captcha other = Captcha.arithmetic(SECRET, CLOCK);
        for (int round = 0; round < 50; round++) {
            Challenge asked = captcha.challenge("signup", Locale.ENGLISH);

            List<Attempt> attempts = IntStream.range(0, 100)
                    .mapToObj(guess ->
                            other.check("signup", asked.token(), "" + guess).orElseThrow())
                    .toList();

            assertThat(attempts).filteredOn(Attempt::solved).containsExactly(attempts.get(answer(asked)));
            assertThat(attempts)
                    .extracting(Attempt::ticket)
                    .containsOnly(attempts.get(0).ticket());
        }
    }

    @Test
    void theAnswerMayBeTypedInAnyScriptsDigits() {
        String digits = Integer.toString(answer(challenge));
        for (char zero : new char[] {'0', '０', '٠', '۰'}) {
            StringBuilder typed = new StringBuilder("\u00a0 ");
            digits.chars().forEach(digit -> typed.append((char) (zero + digit - '0')));

            assertThat(solves(typed + ". ")).isTrue();
        }
        assertThat(List.of("", "-" + digits, digits + " 1", "9".repeat(50))).noneMatch(this::solves);
    }

    @Test
    void aTokenThatIsExpiredChangedOrMeantForAnotherFormIsRefused() {
        String token = challenge.token();
        String right = Integer.toString(answer(challenge));

        assertThat(later(Duration.ofMinutes(59)).check("signup", token, right)).isPresent();
        assertThat(later(Duration.ofMinutes(60)).check("signup", token, right)).isEmpty();
        assertThat(captcha.check("order", token, right)).isEmpty();
        assertThat(Captcha.arithmetic().check("signup", token, right)).isEmpty();
        for (int i = 0; i < token.length(); i++) {
            String changed = token.substring(0, i) + (token.charAt(i) == '1' ? '2' : '1') + token.substring(i + 1);
            assertThat(captcha.check("signup", changed, right)).isEmpty();
            assertThat(captcha.check("signup", token.substring(0, i), right)).isEmpty();
        }
    }

    @Test
    void theQuestionComesInSixLanguagesAndOtherwiseInEnglish() {
        List<String> openings = Stream.of("en", "de-CH", "fr", "es", "ja", "ar", "fi")
                .map(tag ->
                        captcha.challenge("signup", Locale.forLanguageTag(tag)).question())
                .peek(question ->
                        assertThat(question).containsPattern("\\d\\d \\S+ \\d").doesNotContain("{"))
                .map(question -> question.replaceAll(" ?\\d.*", ""))
                .toList();

        assertThat(openings)
                .containsExactly("What is", "Wie viel ist", "Combien font", "¿Cuánto es", "", "ما ناتج", "What is");
    }

    @Test
    void aFullLedgerRefusesOldTicketsRatherThanTakeOneTwice() {
        TicketLedger ledger = new MemoryLedger(CLOCK, 2);
        List<Ticket> tickets = IntStream.rangeClosed(1, 5)
                .mapToObj(i -> new Ticket("t" + i, NOW.plusSeconds(i)))
                .toList();

        assertThat(tickets.stream().map(ledger::spend)).containsOnly(true);
        assertThat(tickets.stream().map(ledger::spend)).containsOnly(false);
    }

    private boolean solves(String answer) {
        return captcha.check("signup", challenge.token(), answer).orElseThrow().solved();
    }

    private static Captcha later(Duration wait) {
        return Captcha.arithmetic(SECRET, Clock.offset(CLOCK, wait));
    }

    private static int answer(Challenge challenge) {
        String[] words = challenge.question().split("[ ?]", -1);
        return Integer.parseInt(words[2]) + (words[3].equals("plus") ? 1 : -1) * Integer.parseInt(words[4]);
    }
}
