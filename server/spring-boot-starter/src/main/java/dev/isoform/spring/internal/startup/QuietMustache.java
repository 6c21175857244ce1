package dev.isoform.spring.internal.startup;

import java.util.Map;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;

/** Boot 3 takes the JMustache of Isoform's pages for the application's view engine, and warns that it has no templates. */
final class QuietMustache implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    @Override
    public void initialize(ConfigurableApplicationContext context) {
        context.getEnvironment()
                .getPropertySources()
                .addLast(new MapPropertySource(
                        "isoformDefaults", Map.of("spring.mustache.check-template-location", false)));
    }
}
