package dev.isoform.javalin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.isoform.testkit.internal.http.Parts;
import dev.isoform.testkit.internal.http.TestClient;
import dev.isoform.testkit.internal.http.TestReply;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Real requests and replies, against the document that the same caller gets from /openapi.json. */
class OpenApiRepliesTest extends HttpTest {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final String ORDERS = "/api/forms/order/submissions";
    private static final String ORDER = "{'country':'FR','city':'lyon','lines':[{'product':'Pen','price':1.50}]}";

    /** One caller's document, which checks whatever they send and get. */
    private static final class Described {
        private final TestClient client;
        private final JsonNode document;
        private final Set<String> used = new TreeSet<>();

        Described(TestClient client) {
            this.client = client;
            document = client.get("/openapi.json").expect(200).json();
        }

        TestReply get(String path, int status) {
            return check(client.get(path), status);
        }

        /** A body that the server takes must fit the document, and one that it refuses as invalid must not. */
        TestReply send(String method, String path, String json, int status) {
            TestReply reply =
                    check(method.equals("PATCH") ? client.patch(path, json) : client.post(path, json), status);
            JsonNode schema = operation(reply).requiredAt("/requestBody/content/application~1json/schema");
            assertThat(faults(schema, TestReply.json(json)).isEmpty())
                    .as("%s fits", json)
                    .isEqualTo(status != 422);
            return reply;
        }

        TestReply check(TestReply reply, int status) {
            reply.expect(status);
            JsonNode operation = operation(reply);
            used.add(operation.get("operationId").asString().replaceFirst(".*\\.", ""));
            boolean general = status >= 400 && status != 412 && status != 422;
            JsonNode response = resolved(operation.get("responses").required(general ? "default" : "" + status));
            response.path("headers")
                    .propertyNames()
                    .forEach(name -> assertThat(reply.header(name)).as(name).isNotEmpty());
            JsonNode content = response.path("content");
            String type = reply.header("Content-Type").replaceFirst(";.*", "");
            if (content.isMissingNode()) {
                assertThat(reply.bytes()).isEmpty();
            } else if (type.endsWith("json")) {
                assertThat(faults(content.required(type).required("schema"), reply.json()))
                        .as(reply.text())
                        .isEmpty();
            } else {
                assertThat(content.propertyNames()).containsAnyOf(type, "*/*");
            }
            return reply;
        }

        private JsonNode operation(TestReply reply) {
            HttpRequest request = reply.response().request();
            List<JsonNode> matching = document.get("paths").properties().stream()
                    .filter(path ->
                            request.uri().getRawPath().matches(path.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                    .map(Map.Entry::getValue)
                    .toList();
            assertThat(matching).as("paths for %s", request).hasSize(1);
            return matching.get(0).required(request.method().toLowerCase(Locale.ROOT));
        }

        private JsonNode resolved(JsonNode node) {
            return node.has("$ref")
                    ? document.requiredAt(node.get("$ref").asString().substring(1))
                    : node;
        }

        /** The document leaves objects open for later additions. Here all but a form's own data are closed. */
        private List<?> faults(JsonNode schema, JsonNode value) {
            ObjectNode root = (ObjectNode) schema.deepCopy();
            root.putObject("components")
                    .set("schemas", document.at("/components/schemas").deepCopy());
            close(root);
            return SCHEMAS.getSchema(root).validate(value);
        }

        private static void close(JsonNode node) {
            node.values().forEach(Described::close);
            if (node instanceof ObjectNode schema
                    && schema.has("properties")
                    && !schema.has("title")
                    && !schema.get("properties").has("_captcha")) {
                schema.put("additionalProperties", false);
            }
        }
    }

    @Test
    void everyOperationAnswersAsDescribed() {
        Described api = new Described(guest.as("root", "admin", "staff"));

        api.get("/healthz", 200);
        api.get("/api/forms", 200);
        String tag = api.get("/api/forms/order", 200).header("ETag");
        api.check(admin.with("If-None-Match", tag).get("/api/forms/order"), 304);
        api.send("POST", "/api/forms/order/validate", ORDER, 200);
        api.check(admin.post("/api/forms/order/validate", "{'country':7,'lines':[{'price':'x'}],'other':1}"), 200);
        api.send("POST", "/api/forms/order/state", ORDER, 200);
        api.send("POST", "/api/forms/order/options/city?q=l", "{'country':'FR'}", 200);
        api.send("POST", ORDERS, "{'country':'XX','lines':[]}", 422);
        api.send("POST", ORDERS, ORDER, 201);
        String order = api.send("POST", ORDERS, ORDER, 201).header("Location");
        JsonNode rows = api.get(order, 200).data().get("lines");
        api.send("PATCH", order, "{'city':null,'lines':" + rows + "}", 200);
        api.send("PATCH", order, "{'country':null}", 422);
        api.check(admin.with("If-Match", "\"old\"").patch(order, "{}"), 412);
        api.get(
                api.get(ORDERS + "?limit=1&order=newest", 200)
                        .json()
                        .get("next")
                        .asString(),
                200);
        api.get(ORDERS + "?limit=0", 400);
        api.get(ORDERS + ".csv", 200);
        api.check(admin.delete(order), 204);
        api.get(order, 404);

        JsonNode challenge = api.get("/api/forms/signup/captcha", 200).json();
        api.send("POST", "/api/forms/signup/submissions", "{'login':'ada'}", 422);
        api.send(
                "POST",
                "/api/forms/signup/submissions",
                "{'login':'ada','password':'open sesame','_captcha':'"
                        + solve(challenge.get("question").asString()) + "','_captcha_token':" + challenge.get("token")
                        + "}",
                201);

        Parts parts = Parts.data("{'purpose':'Taxi'}").file("attachment", "a.txt", "Fare".getBytes(UTF_8));
        TestReply claim = api.check(parts.send(ada, "POST", CLAIMS), 201);
        api.get(
                claim.header("Location") + "/files/"
                        + claim.data().at("/attachment/id").asString(),
                200);

        assertThat(api.used)
                .containsExactlyInAnyOrderElementsOf(
                        new TreeSet<>(api.document.findValuesAsString("operationId").stream()
                                .map(id -> id.replaceFirst(".*\\.", ""))
                                .toList()));
    }

    @Test
    void eachRoleGetsTheFieldsThatItsDocumentHasAndNoOthers() {
        String claim = create(ada, CLAIMS, "{'purpose':'Taxi','account':'DE02'}");
        manager.patch(claim, "{'remark':'fine'}").expect(200);

        for (TestClient client : List.of(ada, manager, admin)) {
            Described api = new Described(client);
            JsonNode described = api.document.requiredAt("/components/schemas/claim.Data/properties");

            assertThat(api.get(claim, 200).data().propertyNames()).isNotEmpty().isSubsetOf(described.propertyNames());
            assertThat(described.has("remark")).isEqualTo(!client.equals(ada));
            assertThat(described.has("account")).isEqualTo(!client.equals(manager));
        }
    }
}
