package dev.isoform.spring;

import java.util.stream.Stream;
import org.springframework.context.annotation.DeferredImportSelector;
import org.springframework.context.annotation.Import;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** The auto-configurations of the server, its filters and the starter, under their names in Boot 3 and in Boot 4. */
@Import(WebOnly.Selector.class)
class WebOnly {
    static class Selector implements DeferredImportSelector {
        @Override
        public String[] selectImports(AnnotationMetadata metadata) {
            Stream<String> boot = Stream.of(
                    "autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration",
                    "autoconfigure.web.servlet.HttpEncodingAutoConfiguration",
                    "autoconfigure.web.servlet.DispatcherServletAutoConfiguration",
                    "autoconfigure.web.servlet.MultipartAutoConfiguration",
                    "autoconfigure.web.servlet.WebMvcAutoConfiguration",
                    "tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration",
                    "servlet.autoconfigure.HttpEncodingAutoConfiguration",
                    "servlet.autoconfigure.MultipartAutoConfiguration",
                    "webmvc.autoconfigure.DispatcherServletAutoConfiguration",
                    "webmvc.autoconfigure.WebMvcAutoConfiguration");
            return Stream.concat(
                            boot.map(name -> "org.springframework.boot." + name),
                            Stream.of(IsoformAutoConfiguration.class.getName()))
                    .filter(name -> ClassUtils.isPresent(name, null))
                    .toArray(String[]::new);
        }
    }
}
