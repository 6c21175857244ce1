package dev.isoform.spring;

import dev.isoform.testkit.internal.http.TestClient;
import dev.isoform.testkit.internal.http.TestReply;
import org.jsoup.nodes.Document;

/** Keeps the session's cookie, as a browser does. */
final class SessionClient {
    TestClient client;

    SessionClient(TestClient guest) {
        client = guest.with("Accept", "text/html");
    }

    TestReply get(String path) {
        return keep(client.get(path));
    }

    Document page(String path) {
        return get(path).expect(200).html();
    }

    /** Returns the redirect that follows the login. */
    TestReply signIn(String user) {
        Document login = page("/login");
        login.expectFirst("[name=username]").val(user);
        login.expectFirst("[name=password]").val("sesame");
        return keep(client.press(login, "button[type=submit]")).expect(302);
    }

    /** A client that sends the CSRF token as the element on this page does. */
    TestClient asElementOf(String path) {
        Document page = page(path);
        return client.with("Accept", "application/json")
                .with(
                        page.expectFirst("iso-form").attr("csrf-header"),
                        page.expectFirst("iso-form").attr("csrf-token"));
    }

    private TestReply keep(TestReply reply) {
        String cookie = reply.header("Set-Cookie");
        if (cookie.startsWith("JSESSIONID=")) {
            client = client.with("Cookie", cookie.split(";", 2)[0]);
        }
        return reply;
    }
}
