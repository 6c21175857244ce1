package dev.isoform.spring;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dev.isoform.bind.Binder;
import dev.isoform.definition.Definitions;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.model.Permissions;
import dev.isoform.spi.Caller;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.UsernamePasswordAuthenticationFilter;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.server.ResponseStatusException;

/** The beans of an application with users, a table, a constraint and pages of its own. */
final class Shop {
    private Shop() {}

    @Retention(RUNTIME)
    @Constraint(validatedBy = FreeLoginValidator.class)
    @interface FreeLogin {
        String message() default "{login.taken}";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    /** Only Spring's validator can make it. */
    record FreeLoginValidator(JdbcTemplate jdbc) implements ConstraintValidator<FreeLogin, String> {
        @Override
        public boolean isValid(String login, ConstraintValidatorContext context) {
            return jdbc.queryForList("select 1 from member where login = ?", login)
                    .isEmpty();
        }
    }

    record Signup(
            @NotBlank @FreeLogin String login, @Min(18) int age) {}

    static class Members {
        private final JdbcTemplate jdbc;
        private final HttpServletRequest request;

        Members(JdbcTemplate jdbc, HttpServletRequest request) {
            this.jdbc = jdbc;
            this.request = request;
            jdbc.execute("create table member (login varchar(50), age int, added_by varchar(200))");
        }

        @FormHandler
        @Transactional
        @PreAuthorize("#signup.login() != 'root'")
        void register(Signup signup, Caller caller) {
            String by = caller.subject() + " "
                    + SecurityContextHolder.getContext().getAuthentication().getName() + " " + request.getMethod();
            jdbc.update("insert into member values (?, ?, ?)", signup.login(), signup.age(), by);
            if (signup.age() > 150) {
                throw new ResponseStatusException(HttpStatus.CONFLICT, "Nobody is that old.");
            }
        }

        @FormHandler(on = FormHandler.On.CHANGE)
        void correct(Signup signup) {
            jdbc.update("update member set age = ? where login = ?", signup.age(), signup.login());
        }
    }

    static class Forms {
        @Bean
        Definitions signupForm(Hydrator hydrator) {
            Binder<Signup> binder = Binder.of(Signup.class, hydrator);
            Permissions access = Permissions.defaults().with(Permissions.Operation.READ, List.of("staff", "admin"));
            return Definitions.of(binder.schema(), binder.form().withAccess(access));
        }
    }

    @Controller
    static class Pages {
        @GetMapping("/")
        String home(Model model) {
            model.addAttribute("form", "note");
            return "home";
        }

        @GetMapping("/healthz")
        @ResponseBody
        String health() {
            return "ours";
        }
    }

    /** As most hand-written token filters do, it keeps its user nowhere and skips a second dispatch. */
    static class KeyFilter extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            if (request.getHeader("X-Key") != null) {
                SecurityContextHolder.getContext()
                        .setAuthentication(
                                new TestingAuthenticationToken(request.getHeader("X-Key"), "", "ROLE_STAFF"));
            }
            chain.doFilter(request, response);
        }
    }

    @EnableMethodSecurity
    static class Security {
        @Bean
        SecurityFilterChain open(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers(
                                    "/forms/**", "/api/forms/**", "/isoform*", "/webjars/**")
                            .permitAll()
                            .requestMatchers("/", "/error", "/healthz", "/actuator/**")
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .formLogin(Customizer.withDefaults())
                    .addFilterBefore(new KeyFilter(), UsernamePasswordAuthenticationFilter.class)
                    .build();
        }

        @Bean
        InMemoryUserDetailsManager users() {
            return new InMemoryUserDetailsManager(
                    user("ada", "STAFF"),
                    user("bob", "STAFF", "OWNER"),
                    user("hilde", "HR_MANAGER"),
                    user("root", "ADMIN"));
        }

        private static UserDetails user(String name, String... roles) {
            return User.withUsername(name).password("{noop}sesame").roles(roles).build();
        }
    }
}
