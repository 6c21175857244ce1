import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Rules;
import java.util.Map;

public class Main {
    record Signup(@Rules("required|email") String email, @Rules("min:18") int age) {}

    public static void main(String[] args) {
        Hydrator hydrator = Hydrator.create();
        Signup signup = hydrator.hydrate(Map.of("email", "ada@example.com", "age", "36"), Signup.class)
                .orThrow();
        System.out.println(signup);
        hydrator.patch(signup, Map.of("age", "17"))
                .problems()
                .forEach(problem -> System.out.println(problem.path() + " " + problem.rule()));
    }
}
