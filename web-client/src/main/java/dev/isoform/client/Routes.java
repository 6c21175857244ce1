package dev.isoform.client;

import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.ajax.XMLHttpRequest;

/** The server's routes for one form. All derive from the element's {@code src}, the address of the plan. */
final class Routes {
    static final int UNAUTHORIZED = 401;
    static final int PRECONDITION_FAILED = 412;

    /** What came back. A request that got no answer has status 0. */
    static final class Reply {
        final int status;
        final @Nullable String etag;

        /** Who the server takes the caller to be, as a digest. It comes with a plan. */
        final @Nullable String subject;

        /** The most bytes and files that the server takes in one request. They come with a plan. */
        final Map<String, Object> uploadLimits;

        /** Empty when it is no JSON, as a proxy's error page is not. */
        final Map<String, Object> body;

        Reply(XMLHttpRequest request) {
            status = request.getStatus();
            etag = request.getResponseHeader("ETag");
            subject = request.getResponseHeader("Isoform-Subject");
            uploadLimits = Values.map(Js.parse(Values.text(request.getResponseHeader("Isoform-Upload-Limits"))));
            body = Values.map(Js.parse(request.getResponseText()));
        }

        /** A login page in place of the answer is no success, whatever its status. */
        boolean isOk() {
            return status / 100 == 2 && !body.isEmpty();
        }

        /** Whether the sign-in was refused, but the form needs none. */
        boolean welcomesGuests() {
            return Values.flag(body.get("guest"));
        }

        List<Object> errors() {
            return Values.list(body.get("errors"));
        }

        /** The message of the first error whose {@code path} or {@code rule} is the one wanted. */
        @Nullable
        String message(String key, String wanted) {
            for (Object error : errors()) {
                if (wanted.equals(Values.map(error).get(key))) {
                    return Values.text(Values.map(error).get("message"));
                }
            }
            return null;
        }

        /** The detail of an {@code error} event. */
        Map<String, Object> toProblem() {
            body.put("status", status);
            body.put("errors", errors());
            return body;
        }
    }

    interface Receiver {
        void receive(Reply reply);
    }

    final String src;

    /** The id of the record that is being edited, or empty. */
    final String record;

    /** What the element asks for at first, and then the locale that its plan has. */
    String locale;

    /** Whom a draft belongs to. Until a server has said, the token stands for its holder. */
    String subject;

    /** Whether the person has agreed to be a guest for as long as their sign-in is refused. */
    boolean guest;

    Map<String, Object> uploadLimits = new LinkedHashMap<>();

    private final Dom host;

    Routes(Dom host) {
        this.host = host;
        src = Values.text(host.getAttribute("src"));
        record = Values.text(host.getAttribute("record"));
        locale = Values.text(host.getAttribute("locale"));
        subject = hasToken() ? "" + Values.text(host.getAttribute("token")).hashCode() : Draft.GUEST;
    }

    /** The address of the record, or of the collection that a new one goes to. */
    String submission() {
        return record.isEmpty() ? "/submissions" : "/submissions/" + encode(record);
    }

    /** Where the record's files are, without a file's id. */
    String files() {
        return address(src, submission() + "/files/", "");
    }

    /** A parameter to follow a route; nothing for an empty value. */
    static String parameter(String name, @Nullable String value) {
        return value == null || value.isEmpty() ? "" : "&" + name + "=" + encode(value);
    }

    void get(String route, String parameters, Receiver receiver) {
        open("GET", route, parameters, receiver).send();
    }

    /** Asks a question about the present data, with the roles that the caller has on the record. */
    void ask(String route, String parameters, Map<String, Object> data, Receiver receiver) {
        sendJson(open("POST", route, parameters + parameter("record", record), receiver), data);
    }

    XMLHttpRequest open(String method, String route, String parameters, Receiver receiver) {
        String query = parameter("locale", locale) + (guest ? "&guest=1" : "") + parameters;
        XMLHttpRequest request = open(method, address(src, route, query));
        request.setRequestHeader("Accept", "application/json");
        request.addEventListener("loadend", event -> receiver.receive(new Reply(request)));
        return request;
    }

    private XMLHttpRequest open(String method, String address) {
        XMLHttpRequest request = new XMLHttpRequest();
        request.open(method, address);
        if (hasToken()) {
            request.setRequestHeader("Authorization", "Bearer " + host.getAttribute("token"));
        }
        if (!Values.isEmpty(host.getAttribute("csrf-header"))) {
            request.setRequestHeader(host.getAttribute("csrf-header"), host.getAttribute("csrf-token"));
        }
        return request;
    }

    boolean hasToken() {
        return !Values.isEmpty(host.getAttribute("token"));
    }

    /** Saves a stored file for a caller with a token, which a link cannot carry. */
    void download(String address, String name) {
        sendForFile(open("GET", address), name, host);
    }

    @JSBody(
            params = {"request", "name", "host"},
            script = """
            request.responseType = 'blob';
            request.onloadend = function() {
              if (request.status != 200) {
                return host.dispatchEvent(new CustomEvent('error', {detail: {status: request.status, errors: []}}));
              }
              var address = URL.createObjectURL(request.response);
              Object.assign(document.createElement('a'), {href: address, download: name}).click();
              URL.revokeObjectURL(address);
            };
            request.send();""")
    private static native void sendForFile(XMLHttpRequest request, String name, Dom host);

    static void sendJson(XMLHttpRequest request, Map<String, Object> data) {
        request.setRequestHeader("Content-Type", "application/json");
        limitWait(request);
        request.send(Json.write(data));
    }

    /** Only for requests without files, which may rightly take much longer. */
    @JSBody(params = "request", script = "request.timeout = 60000;")
    private static native void limitWait(XMLHttpRequest request);

    /** Keeps the query that the plan's address has, except where the parameters say otherwise. */
    @JSBody(
            params = {"src", "route", "parameters"},
            script = """
            var url = new URL(src, document.baseURI);
            url.pathname += route;
            if (route.endsWith('/')) url.search = '';
            new URLSearchParams(parameters).forEach(function(value, name) { url.searchParams.set(name, value); });
            return url.origin == location.origin ? url.pathname + url.search : url.href;""")
    private static native String address(String src, String route, String parameters);

    @JSBody(params = "text", script = "return encodeURIComponent(text);")
    static native String encode(String text);
}
