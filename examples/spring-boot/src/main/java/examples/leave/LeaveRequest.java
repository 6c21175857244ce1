package examples.leave;

import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;

public record LeaveRequest(
        @NotNull @FutureOrPresent LocalDate firstDay,
        @Min(1) @Max(20) int days,
        @Size(max = 500) String note) {}
