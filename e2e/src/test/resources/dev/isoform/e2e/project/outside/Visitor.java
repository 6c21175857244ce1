import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Fetches the script, submits the contact form empty and then filled in, and prints each status. */
class Visitor {
    static void visit(int port) throws Exception {
        String base = "http://127.0.0.1:" + port;
        send("script", HttpRequest.newBuilder(URI.create(base + "/isoform.js")));
        HttpRequest.Builder post = HttpRequest.newBuilder(URI.create(base + "/api/forms/contact/submissions"))
                .header("Content-Type", "application/json");
        send("empty", post.POST(HttpRequest.BodyPublishers.ofString("{}")));
        send("valid", post.POST(HttpRequest.BodyPublishers.ofString("""
                {"firstName": "Ada", "lastName": "Byron", "email": "ada@example.com", "message": "Please call me back soon."}
                """)));
    }

    private static void send(String name, HttpRequest.Builder request) throws Exception {
        HttpResponse<Void> reply = HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.discarding());
        System.out.println(name + " " + reply.statusCode());
    }
}
