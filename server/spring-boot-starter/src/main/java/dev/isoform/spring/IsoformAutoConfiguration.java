package dev.isoform.spring;

import dev.isoform.spring.internal.forms.EngineConfiguration;
import dev.isoform.spring.internal.handler.HandlerConfiguration;
import dev.isoform.spring.internal.security.SecurityConfiguration;
import dev.isoform.spring.internal.store.HealthConfiguration;
import dev.isoform.spring.internal.store.StoreConfiguration;
import dev.isoform.spring.internal.web.WebConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;

/** Serves the forms. Each of its beans gives way to the application's own of the same type. */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration"
        })
@ConditionalOnProperty(name = "isoform.enabled", matchIfMissing = true)
@EnableConfigurationProperties(IsoformProperties.class)
@Import({
    HandlerConfiguration.class,
    EngineConfiguration.class,
    StoreConfiguration.class,
    HealthConfiguration.OnBoot3.class,
    HealthConfiguration.OnBoot4.class,
    SecurityConfiguration.class,
    WebConfiguration.class
})
public final class IsoformAutoConfiguration {
    IsoformAutoConfiguration() {}
}
