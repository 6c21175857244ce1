package dev.isoform.spring;

import dev.isoform.engine.Isoform;
import dev.isoform.testkit.RunningHost;
import dev.isoform.testkit.WebHostContract;
import dev.isoform.web.WebOptions;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.web.servlet.ServletRegistrationBean;

class BootContractTest extends WebHostContract {
    @Override
    protected RunningHost start(Supplier<Isoform> forms, Consumer<WebOptions> options) {
        BootApplication application = BootApplication.bare(
                beans -> {
                    beans.registerBean(IsoformSupplier.class, () -> forms::get);
                    beans.registerBean(IsoformWebCustomizer.class, () -> options::accept);
                    beans.registerBean(EveryPath.class);
                },
                "spring.main.lazy-initialization=true",
                "spring.mvc.servlet.path=/mvc",
                "logging.level.root=off");
        return new RunningHost(application.port(), application);
    }

    /** The suite expects a server with no other paths, so the servlet also gets those that Spring MVC would have. */
    static class EveryPath implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (name.equals("isoformServletRegistration")) {
                ((ServletRegistrationBean<?>) bean).addUrlMappings("/");
            }
            return bean;
        }
    }
}
