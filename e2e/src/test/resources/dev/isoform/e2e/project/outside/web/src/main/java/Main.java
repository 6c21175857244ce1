import examples.JdkServer;
import java.nio.file.Path;

public class Main {
    public static void main(String[] args) throws Exception {
        var server = JdkServer.start(
                Path.of(args[0]), 0, submitted -> System.out.println("handled " + submitted.data().get("firstName")));
        try {
            Visitor.visit(server.getAddress().getPort());
        } finally {
            server.stop(0);
        }
    }
}
