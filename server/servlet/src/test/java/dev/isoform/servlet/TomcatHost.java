package dev.isoform.servlet;

import dev.isoform.testkit.RunningHost;
import dev.isoform.testkit.internal.http.TestServer;
import jakarta.servlet.Servlet;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;

/** A Tomcat with one application, on a free port of the loopback address. */
final class TomcatHost {
    private static final Logger LOG = Logger.getLogger("org.apache");

    final Tomcat tomcat = new Tomcat();
    final Context context;

    TomcatHost(String contextPath) {
        LOG.setLevel(Level.WARNING);
        tomcat.setBaseDir(Path.of("target/tomcat").toAbsolutePath().toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        StandardContext added = (StandardContext) tomcat.addContext(contextPath, null);
        added.setClearReferencesThreadLocals(false);
        added.setClearReferencesRmiTargets(false);
        // Tomcat waits a twentieth of this at a time for a running request, and for ever if that is 0.
        added.setUnloadDelay(200);
        context = added;
    }

    Wrapper add(Servlet servlet, List<String> patterns) {
        Wrapper wrapper = Tomcat.addServlet(context, "servlet" + context.findChildren().length, servlet);
        wrapper.setAsyncSupported(true);
        wrapper.setLoadOnStartup(1);
        context.getServletContext()
                .getServletRegistration(wrapper.getName())
                .addMapping(patterns.toArray(String[]::new));
        return wrapper;
    }

    RunningHost run() throws LifecycleException {
        tomcat.start();
        return new RunningHost(tomcat.getConnector().getLocalPort(), () -> {
            tomcat.stop();
            tomcat.destroy();
        });
    }

    TestServer start() throws LifecycleException {
        return new TestServer(run());
    }
}
