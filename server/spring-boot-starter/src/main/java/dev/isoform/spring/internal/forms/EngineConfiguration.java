package dev.isoform.spring.internal.forms;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.AccessPolicy;
import dev.isoform.spi.Translator;
import dev.isoform.spring.IsoformCustomizer;
import dev.isoform.spring.IsoformProperties;
import dev.isoform.spring.IsoformSupplier;
import dev.isoform.spring.internal.handler.FormHandlerMethods;
import dev.isoform.theme.Theme;
import java.time.Clock;
import java.util.Locale;
import java.util.Objects;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;

/** The engine: the application's own {@link Isoform} bean, or else one from the definitions and its other beans. */
@Configuration(proxyBeanMethods = false)
public class EngineConfiguration {
    @Bean
    @ConditionalOnMissingBean({Isoform.class, IsoformSupplier.class})
    IsoformSupplier isoformSupplier(
            IsoformProperties properties, FormHandlerMethods handlers, ApplicationContext context) {
        DefinitionLocation location =
                new DefinitionLocation(properties.location(), Objects.requireNonNull(context.getClassLoader()));
        boolean reload = Objects.requireNonNullElse(properties.reload(), location.isInDevelopment());
        return new ReloadingForms(location, reload, files -> build(files, properties, handlers, context));
    }

    @Bean
    @ConditionalOnMissingBean
    IsoformSupplier isoformSupplierOfOwnBean(Isoform isoform) {
        return () -> isoform;
    }

    @Bean
    @Scope(BeanDefinition.SCOPE_PROTOTYPE)
    @ConditionalOnMissingBean
    Isoform isoform(IsoformSupplier forms) {
        return forms.get();
    }

    private static Isoform build(
            Definitions files, IsoformProperties properties, FormHandlerMethods handlers, ApplicationContext context) {
        Definitions written =
                context.getBeanProvider(Definitions.class).orderedStream().reduce(files, Definitions::plus);
        Isoform.Builder builder = Isoform.builder()
                .definitions(handlers.withDerivedForms(written))
                .defaultTheme(properties.theme())
                .defaultLocale(properties.defaultLocale())
                .locales(properties.locales().toArray(Locale[]::new));
        MessageSourceTranslator.of(context, properties.defaultLocale()).ifPresent(builder::translator);
        context.getBeanProvider(Translator.class).ifAvailable(builder::translator);
        context.getBeanProvider(AccessPolicy.class).ifAvailable(builder::accessPolicy);
        context.getBeanProvider(Clock.class).ifUnique(builder::clock);
        context.getBeanProvider(Theme.class).orderedStream().forEach(builder::theme);
        context.getBeanProvider(IsoformCustomizer.class).orderedStream().forEach(own -> own.customize(builder));
        return builder.build();
    }
}
