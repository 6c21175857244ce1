package dev.isoform.javalin;

import dev.isoform.testkit.internal.http.HttpFixture;
import dev.isoform.testkit.internal.http.HttpTests;

/** Tests that need only one host, and share one Javalin server. */
abstract class HttpTest extends HttpTests {
    private static final HttpFixture JAVALIN = new HttpFixture(JavalinHost::serving);

    HttpTest() {
        super(JAVALIN);
    }
}
