package dev.isoform.submit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordsTest {
    /** Made by Python's hashlib.pbkdf2_hmac. */
    private static final String FOREIGN =
            "$pbkdf2-sha256$i=1000$MDEyMzQ1Njc4OWFiY2RlZg$rybsuBlIHCOEKCPpDvTVloYHkPEiKOiJqqYGLCHAfF0";

    @Test
    void aHashIsSlowAndMatchesItsPassword() {
        String hash = Passwords.hash("correct horse");

        assertThat(hash).startsWith("$pbkdf2-sha256$i=600000$").doesNotContain("horse");
        assertThat(Passwords.matches("correct horse", hash)).isTrue();
    }

    @Test
    void aHashFromAnotherLibraryMatchesOnlyItsPassword() {
        assertThat(Passwords.matches("pässword", FOREIGN)).isTrue();
        assertThat(Passwords.matches("password", FOREIGN)).isFalse();
        assertThat(Passwords.matches("", FOREIGN)).isFalse();
        assertThat(Passwords.matches("pässword", "pässword")).isFalse();
    }
}
