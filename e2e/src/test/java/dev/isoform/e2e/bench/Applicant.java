package dev.isoform.e2e.bench;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;

/** The constraints of applicant.yaml, for Hibernate Validator. */
public record Applicant(
        @NotBlank @Size(max = 40) String firstName,
        @NotBlank @Size(max = 40) String lastName,
        @NotNull @Pattern(regexp = "[a-z0-9_]{3,20}") String username,
        @NotBlank @Email String email,
        @Pattern(regexp = "\\+?[0-9 ]{7,20}") String phone,
        @Size(max = 30) String company,
        @Size(min = 2, max = 30) String jobTitle,
        @NotBlank @Size(max = 80) String street,
        @NotBlank @Size(max = 40) String city,
        @NotNull @Pattern(regexp = "[0-9]{5}") String postcode,
        @NotNull @Pattern(regexp = "DE|FR|ES|JP|US") String country,
        @NotNull @Pattern(regexp = "free|team|site") String plan,
        @NotNull @Min(18) @Max(120) Integer age,
        @NotNull @Min(1) @Max(500) Integer seats,
        @Min(0) Integer children,
        @NotNull @DecimalMin("0") @DecimalMax("100000") BigDecimal budget,
        @DecimalMin("0") @DecimalMax("0.5") BigDecimal discount,
        @Size(max = 20) String referrer,
        @Size(min = 10, max = 500) String comment,
        @NotNull @AssertTrue Boolean terms) {}
