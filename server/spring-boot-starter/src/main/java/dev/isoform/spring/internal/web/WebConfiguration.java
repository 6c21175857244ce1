package dev.isoform.spring.internal.web;

import dev.isoform.captcha.Captcha;
import dev.isoform.servlet.IsoformServlet;
import dev.isoform.servlet.ServletHost;
import dev.isoform.spring.EmbeddedForms;
import dev.isoform.spring.IsoformProperties;
import dev.isoform.spring.IsoformSupplier;
import dev.isoform.spring.IsoformWebCustomizer;
import dev.isoform.spring.internal.handler.FormHandlerMethods;
import dev.isoform.spring.internal.handler.SubmissionDispatcher;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.PageTemplates;
import dev.isoform.web.WebOptions;
import java.util.Objects;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The routes, on a servlet of their own: the {@code DispatcherServlet} would consume a multipart body first. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public class WebConfiguration {
    public static final String SERVLET_NAME = "isoform";

    @Bean
    @ConditionalOnMissingBean
    IsoformWeb isoformWeb(
            IsoformSupplier forms,
            FormHandlerMethods methods,
            IsoformProperties properties,
            ApplicationContext context) {
        ClassLoader loader = Objects.requireNonNull(context.getClassLoader());
        WebOptions options = IsoformWeb.builder(forms)
                .prefix(properties.prefix())
                .limits(properties.limits().toRequestLimits())
                .templates(context.getBeanProvider(PageTemplates.class)
                        .getIfAvailable(() -> PageTemplates.onClassPath(loader, properties.templates())))
                .translateExceptions(SpringRefusals::of);
        properties.allowedOrigins().forEach(options::allowOrigin);
        Optional.ofNullable(properties.contentSecurityPolicy()).ifPresent(options::contentSecurityPolicy);
        context.getBeanProvider(Captcha.class).ifAvailable(options::captcha);
        SubmissionStore store = context.getBeanProvider(SubmissionStore.class).getIfAvailable();
        if (store != null) {
            options.store(store);
        }
        new SubmissionDispatcher(forms, methods, context, store != null).addTo(options);
        context.getBeanProvider(IsoformWebCustomizer.class).orderedStream().forEach(own -> own.customize(options));
        return options.build();
    }

    @Bean
    @ConditionalOnMissingBean
    IsoformServlet isoformServlet(
            IsoformWeb web, IsoformSupplier forms, ObjectProvider<ServletHost> host, ApplicationContext context) {
        return new LocalizedServlet(
                web, host.getIfAvailable(() -> new ServletHost() {}), forms, new ChosenLocale(context));
    }

    @Bean
    @ConditionalOnMissingBean(name = "isoformServletRegistration")
    ServletRegistrationBean<IsoformServlet> isoformServletRegistration(
            IsoformServlet servlet, IsoformProperties properties, ConfigurableListableBeanFactory beans) {
        ServletRegistrationBean<IsoformServlet> registration = new ServletRegistrationBean<>(servlet, false);
        registration.setName(SERVLET_NAME);
        registration.setUrlMappings(ControllerPaths.leaveOut(servlet.urlPatterns(), beans));
        registration.setAsyncSupported(properties.async());
        registration.setLoadOnStartup(1);
        return registration;
    }

    @Bean
    @ConditionalOnMissingBean
    EmbeddedForms isoformEmbeddedForms(IsoformServlet servlet, IsoformSupplier forms, ApplicationContext context) {
        return new ServletEmbeddedForms(servlet, forms, new ChosenLocale(context));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(name = "org.thymeleaf.TemplateEngine")
    static class WithThymeleaf {
        @Bean
        @ConditionalOnMissingBean(name = "isoformDialect")
        IsoformDialect isoformDialect(ObjectProvider<EmbeddedForms> forms) {
            // Asked for late, since a handler may need the template engine to write a mail.
            return new IsoformDialect(form -> forms.getObject().markup(form));
        }
    }
}
