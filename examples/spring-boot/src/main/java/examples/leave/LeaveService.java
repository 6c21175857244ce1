package examples.leave;

import dev.isoform.spi.Caller;
import dev.isoform.spring.FormHandler;
import dev.isoform.submit.RefusedException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

@Service
class LeaveService {
    private static final int ALLOWANCE = 25;

    private final JdbcClient jdbc;

    LeaveService(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @FormHandler("leave")
    void book(LeaveRequest request, Caller caller) {
        if (request.days() > daysLeft(caller.subject())) {
            throw RefusedException.invalid("days", "allowance", "You do not have that many days left.");
        }
        jdbc.sql("insert into absence (employee, first_day, days) values (?, ?, ?)")
                .params(caller.subject(), request.firstDay(), request.days())
                .update();
    }

    int daysLeft(String employee) {
        return ALLOWANCE
                - jdbc.sql("select coalesce(sum(days), 0) from absence where employee = ?")
                        .param(employee)
                        .query(Integer.class)
                        .single();
    }
}
