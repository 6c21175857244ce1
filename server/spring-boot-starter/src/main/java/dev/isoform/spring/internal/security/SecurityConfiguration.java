package dev.isoform.spring.internal.security;

import dev.isoform.servlet.ServletHost;
import dev.isoform.spring.internal.web.WebConfiguration;
import dev.isoform.web.IsoformWeb;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.security.access.hierarchicalroles.NullRoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;

/** Joins the servlet to Spring Security, whose own configuration stays as it is. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(name = "org.springframework.security.config.annotation.web.builders.HttpSecurity")
public class SecurityConfiguration {
    @Bean
    @ConditionalOnMissingBean
    ServletHost isoformServletHost(
            ObjectProvider<RoleHierarchy> hierarchy, ObjectProvider<GrantedAuthorityDefaults> defaults) {
        GrantedAuthorityDefaults own = defaults.getIfUnique();
        return new SpringSecurityHost(
                hierarchy.getIfUnique(NullRoleHierarchy::new), own == null ? "ROLE_" : own.getRolePrefix());
    }

    @Bean
    @ConditionalOnMissingBean(name = "isoformMultipartTokenFilter")
    FilterRegistrationBean<Filter> isoformMultipartTokenFilter(ObjectProvider<IsoformWeb> web) {
        // After the filters for forwarded headers and the encoding, and before any that asks for a parameter.
        // It is mapped to every path, since filters that are mapped to a servlet come after all others.
        FilterRegistrationBean<Filter> registration =
                new FilterRegistrationBean<>(new MultipartTokenFilter(web::getObject));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 10);
        return registration;
    }

    @Bean
    @ConditionalOnMissingBean(name = "isoformSecurityContextFilter")
    FilterRegistrationBean<Filter> isoformSecurityContextFilter() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(SecurityConfiguration::keepCaller);
        registration.addServletNames(WebConfiguration.SERVLET_NAME);
        return registration;
    }

    /** A request whose body was waited for is dispatched again, and an application's own token filter then skips it. */
    private static void keepCaller(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        request.setAttribute(
                RequestAttributeSecurityContextRepository.DEFAULT_REQUEST_ATTR_NAME,
                SecurityContextHolder.getContext());
        chain.doFilter(request, response);
    }
}
