package dev.isoform.web.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateLimiterTest {

    @ParameterizedTest
    @CsvSource({
        "2001:db8:1:2::1, 2001:DB8:1:2:ffff:ffff:ffff:ffff, true",
        "2001:db8:1:2::1, [2001:db8:1:2:0:0:0:9], true",
        "2001:db8:1:2::1, [2001:db8:1:2::9]:4711, true",
        "fe80::1%eth0, [fe80::2%25nosuch]:80, true",
        "192.0.2.1, 192.0.2.1:4711, true",
        "192.0.2.1, ::ffff:192.0.2.1, true",
        "192.0.2.1, [::ffff:c000:201]:1, true",
        "192.0.2.1, 64:ff9b::192.0.2.1, true",
        "2001:db8:1:2::1, 2001:db8:1:3::1, false",
        "::ffff:192.0.2.1, ::ffff:192.0.2.2, false",
        "64:ff9b::192.0.2.1, 64:ff9b::192.0.2.2, false",
        "192.0.2.1, 192.0.2.2, false",
        "unknown, no:such:address, false",
        "'[', ::], false"
    })
    void oneClientIsAnIpv4AddressOrAnIpv6Network(String first, String second, boolean same) {
        RateLimiter limiter = new RateLimiter(1, () -> 0);

        assertThat(limiter.secondsToWait(first)).isZero();
        assertThat(limiter.secondsToWait(second)).isEqualTo(same ? 60 : 0);
    }

    @Test
    void eachAddressHasItsOwnMinute() {
        AtomicLong now = new AtomicLong();
        RateLimiter limiter = new RateLimiter(1, now::get);

        assertThat(limiter.secondsToWait("a")).isZero();
        now.set(TimeUnit.SECONDS.toNanos(20));
        assertThat(limiter.secondsToWait("a")).isEqualTo(40);
        assertThat(limiter.secondsToWait("b")).isZero();
        now.set(TimeUnit.SECONDS.toNanos(61));
        assertThat(limiter.secondsToWait("a")).isZero();
    }
}
