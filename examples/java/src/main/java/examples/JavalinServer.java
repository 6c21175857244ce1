package examples;

import dev.isoform.engine.Isoform;
import dev.isoform.javalin.IsoformPlugin;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.SubmitHandler;
import dev.isoform.submit.Submitted;
import io.javalin.Javalin;
import java.nio.file.Path;

/** Serves a folder of forms with the Javalin plugin, and hands valid data to code of its own. */
public final class JavalinServer {
    private JavalinServer() {}

    public static void main(String[] args) {
        Javalin app = start(Path.of("examples/forms"), 7070, JavalinServer::print);
        System.out.println("http://127.0.0.1:" + app.port() + "/forms/contact");
    }

    /** Starts on this port of the loopback address; 0 is any free one. */
    public static Javalin start(Path folder, int port, SubmitHandler handler) {
        Isoform isoform = Isoform.load(folder);
        Javalin app = Javalin.create(config -> {
            config.registerPlugin(new IsoformPlugin(isoform, options -> options.onSubmit(handler)));
        });
        return app.start("127.0.0.1", port);
    }

    /** Takes valid data, or turns it down with an error that the form shows at a field. */
    public static void print(Submitted submitted) {
        if (submitted.data().get("email") instanceof String email && email.endsWith(".invalid")) {
            throw RefusedException.invalid("email", "reachable", "We cannot write to this address.");
        }
        System.out.println(submitted.form() + ": " + submitted.verdict().data());
    }
}
