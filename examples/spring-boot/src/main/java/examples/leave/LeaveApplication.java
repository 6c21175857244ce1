package examples.leave;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Open http://127.0.0.1:8080 and sign in as ada, with the password that the log shows. */
@SpringBootApplication
public class LeaveApplication {
    public static void main(String[] arguments) {
        SpringApplication.run(LeaveApplication.class, arguments);
    }
}
