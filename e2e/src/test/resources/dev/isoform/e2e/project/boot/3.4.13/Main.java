package bare;

import dev.isoform.submit.SubmitHandler;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Main {
    @Bean
    SubmitHandler handler() {
        return submitted -> System.out.println("handled " + submitted.data().get("doctor"));
    }

    public static void main(String[] arguments) {
        SpringApplication.run(Main.class, arguments);
    }
}
