import examples.JavalinServer;
import java.nio.file.Path;

public class Main {
    public static void main(String[] args) throws Exception {
        var server = JavalinServer.start(
                Path.of(args[0]), 0, submitted -> System.out.println("handled " + submitted.data().get("firstName")));
        try {
            Visitor.visit(server.port());
        } finally {
            server.stop();
        }
    }
}
