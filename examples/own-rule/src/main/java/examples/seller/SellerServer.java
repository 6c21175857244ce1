package examples.seller;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.javalin.IsoformPlugin;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.Submitted;
import io.javalin.Javalin;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** Serves the form. Start it with {@code mvn compile exec:java}; an argument is another port. */
public final class SellerServer {
    private static final String TAKEN = "Someone already has this name. Choose another.";

    /** Shoelace sets style attributes, and fetches its icons from data: addresses. */
    private static final String POLICY = "default-src 'self'; style-src-attr 'unsafe-inline'; connect-src 'self' data:;"
            + " img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'";

    /** Takes the place of your table of users. */
    private static final Set<String> USERS = new ConcurrentSkipListSet<>(String.CASE_INSENSITIVE_ORDER);

    private SellerServer() {}

    public static void main(String[] args) {
        USERS.addAll(List.of("ada", "grace"));
        Isoform isoform = Isoform.builder()
                .definitions(Definitions.read(Path.of("forms")))
                .rule("available", TAKEN, candidate -> !USERS.contains((String) candidate.value()))
                .build();
        Javalin app = Javalin.create(config -> {
            config.staticFiles.enableWebjars();
            config.registerPlugin(new IsoformPlugin(
                    isoform,
                    options -> options.script(Path.of("forms/actions.js"))
                            .contentSecurityPolicy(POLICY)
                            .onSubmit(SellerServer::register)));
        });
        app.start("127.0.0.1", args.length == 0 ? 7070 : Integer.parseInt(args[0]));
        System.out.println("Open http://127.0.0.1:" + app.port() + "/forms/seller");
    }

    /** Two people can pass the rule at the same moment, so taking the name is what decides. */
    private static void register(Submitted submitted) {
        if (!USERS.add((String) submitted.data().get("username"))) {
            throw RefusedException.invalid("username", "available", TAKEN);
        }
        System.out.println("Registered " + submitted.data());
    }
}
