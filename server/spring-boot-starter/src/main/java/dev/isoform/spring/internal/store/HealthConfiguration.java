package dev.isoform.spring.internal.store;

import dev.isoform.spring.IsoformSupplier;
import dev.isoform.submit.SubmissionStore;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Actuator's {@code isoform} component. Boot 3 and Boot 4 have the same classes for it in different packages. */
public final class HealthConfiguration {
    private static final String BEAN = "isoformHealthIndicator";

    private HealthConfiguration() {}

    /** For Boot 3. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.boot.actuate.health.HealthIndicator")
    @Conditional(Enabled.class)
    public static class OnBoot3 {
        @Bean
        @ConditionalOnMissingBean(name = BEAN)
        org.springframework.boot.actuate.health.HealthIndicator isoformHealthIndicator(
                IsoformSupplier forms, ObjectProvider<SubmissionStore> store) {
            return () -> {
                Report report = Report.of(forms, store);
                return org.springframework.boot.actuate.health.Health.status(report.status())
                        .withDetails(report.details())
                        .build();
            };
        }
    }

    /** For Boot 4. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.boot.health.contributor.HealthIndicator")
    @Conditional(Enabled.class)
    public static class OnBoot4 {
        @Bean
        @ConditionalOnMissingBean(name = BEAN)
        org.springframework.boot.health.contributor.HealthIndicator isoformHealthIndicator(
                IsoformSupplier forms, ObjectProvider<SubmissionStore> store) {
            return () -> {
                Report report = Report.of(forms, store);
                return org.springframework.boot.health.contributor.Health.status(report.status())
                        .withDetails(report.details())
                        .build();
            };
        }
    }

    /** Down if the store would take no write now. */
    private record Report(String status, Map<String, Object> details) {
        static Report of(IsoformSupplier forms, ObjectProvider<SubmissionStore> store) {
            int count = forms.get().forms().size();
            try {
                store.ifAvailable(SubmissionStore::checkHealth);
                return new Report("UP", Map.of("forms", count));
            } catch (RuntimeException e) {
                return new Report("DOWN", Map.of("forms", count, "error", String.valueOf(e.getMessage())));
            }
        }
    }

    /** What {@code @ConditionalOnEnabledHealthIndicator} does. */
    static final class Enabled implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            Environment settings = context.getEnvironment();
            return settings.getProperty(
                    "management.health.isoform.enabled",
                    Boolean.class,
                    settings.getProperty("management.health.defaults.enabled", Boolean.class, true));
        }
    }
}
