package dev.isoform.spring.internal.handler;

import dev.isoform.hydrate.Hydrator;
import jakarta.validation.Validator;
import java.time.Clock;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.util.ClassUtils;

/** The {@code @FormHandler} methods, and the hydrator that makes their records. */
@Configuration(proxyBeanMethods = false)
public class HandlerConfiguration {
    @Bean
    FormHandlerMethods isoformHandlerMethods(ConfigurableListableBeanFactory beans) {
        return new FormHandlerMethods(beans);
    }

    /** Lazy, since it needs a later Jackson than the rest does, and only a handler that takes a record needs it. */
    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Hydrator isoformHydrator(ApplicationContext context) {
        Hydrator.Builder builder = Hydrator.builder()
                .findByType(type -> context.getBeanProvider(type).getIfUnique());
        if (ClassUtils.isPresent("jakarta.validation.Validator", context.getClassLoader())) {
            ApplicationsValidator.addTo(builder, context);
        }
        context.getBeanProvider(Clock.class).ifUnique(builder::clock);
        return builder.build();
    }

    /** A class of its own, which is loaded only if the application has Jakarta Validation. */
    private static final class ApplicationsValidator {
        static void addTo(Hydrator.Builder builder, ApplicationContext context) {
            context.getBeanProvider(Validator.class).ifUnique(builder::validator);
        }
    }
}
