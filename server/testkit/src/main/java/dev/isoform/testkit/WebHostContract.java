package dev.isoform.testkit;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.Isoform;
import dev.isoform.testkit.internal.http.AccessTests;
import dev.isoform.testkit.internal.http.CaptchaTests;
import dev.isoform.testkit.internal.http.ConcealmentTests;
import dev.isoform.testkit.internal.http.ConditionalTests;
import dev.isoform.testkit.internal.http.DraftRouteTests;
import dev.isoform.testkit.internal.http.ExportTests;
import dev.isoform.testkit.internal.http.FailedPostTests;
import dev.isoform.testkit.internal.http.GuardTests;
import dev.isoform.testkit.internal.http.HttpFixture;
import dev.isoform.testkit.internal.http.LimitTests;
import dev.isoform.testkit.internal.http.NoScriptTests;
import dev.isoform.testkit.internal.http.PageTests;
import dev.isoform.testkit.internal.http.PlanTests;
import dev.isoform.testkit.internal.http.PrefillTests;
import dev.isoform.testkit.internal.http.RecordRouteTests;
import dev.isoform.testkit.internal.http.ReferenceRouteTests;
import dev.isoform.testkit.internal.http.SlowBodyTests;
import dev.isoform.testkit.internal.http.UploadTests;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.WebOptions;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestInstance;

/**
 * Tests every route, page and guard through an adapter of {@link IsoformWeb}, over real HTTP. Extend it in your own
 * tests:
 *
 * <pre>{@code
 * class MyServerTest extends WebHostContract {
 *     @Override
 *     protected RunningHost start(Supplier<Isoform> forms, Consumer<WebOptions> options) {
 *         WebOptions chosen = IsoformWeb.builder(forms);
 *         options.accept(chosen);
 *         MyServer server = MyServer.start(chosen.build());
 *         return new RunningHost(server.port(), server::stop);
 *     }
 * }
 * }</pre>
 *
 * <p>A later release may add tests.
 */
@Beta
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class WebHostContract {
    private final HttpFixture fixture = new HttpFixture(this::start);

    /** For subclasses. */
    protected WebHostContract() {}

    /**
     * Starts a server on a free port of 127.0.0.1, with the routes at its root, no sign-in of its own, and more than one
     * thread. Most tests share one server, and a few start another beside it.
     *
     * @param forms the forms to serve, which may differ from one request to the next
     * @param options sets the store, the tokens and the limits that the test needs
     * @return the port, and the way to stop the server
     * @throws Exception if it cannot start, which fails the test
     */
    protected abstract RunningHost start(Supplier<Isoform> forms, Consumer<WebOptions> options) throws Exception;

    @AfterAll
    final void stopTheSharedServer() {
        fixture.close();
    }

    @Nested
    final class OnAccess extends AccessTests {
        OnAccess() {
            super(fixture);
        }
    }

    @Nested
    final class OnCaptchas extends CaptchaTests {
        OnCaptchas() {
            super(fixture);
        }
    }

    @Nested
    final class OnConcealment extends ConcealmentTests {
        OnConcealment() {
            super(fixture);
        }
    }

    @Nested
    final class OnConditions extends ConditionalTests {
        OnConditions() {
            super(fixture);
        }
    }

    @Nested
    final class OnExports extends ExportTests {
        OnExports() {
            super(fixture);
        }
    }

    @Nested
    final class OnSlowBodies extends SlowBodyTests {
        OnSlowBodies() {
            super(fixture);
        }
    }

    @Nested
    final class OnFailedPosts extends FailedPostTests {
        OnFailedPosts() {
            super(fixture);
        }
    }

    @Nested
    final class OnUploads extends UploadTests {
        OnUploads() {
            super(fixture);
        }
    }

    @Nested
    final class OnGuards extends GuardTests {
        OnGuards() {
            super(fixture);
        }
    }

    @Nested
    final class OnLimits extends LimitTests {
        OnLimits() {
            super(fixture);
        }
    }

    @Nested
    final class OnNoScript extends NoScriptTests {
        OnNoScript() {
            super(fixture);
        }
    }

    @Nested
    final class OnPages extends PageTests {
        OnPages() {
            super(fixture);
        }
    }

    @Nested
    final class OnReferences extends ReferenceRouteTests {
        OnReferences() {
            super(fixture);
        }
    }

    @Nested
    final class OnPrefill extends PrefillTests {
        OnPrefill() {
            super(fixture);
        }
    }

    @Nested
    final class OnDrafts extends DraftRouteTests {
        OnDrafts() {
            super(fixture);
        }
    }

    @Nested
    final class OnPlans extends PlanTests {
        OnPlans() {
            super(fixture);
        }
    }

    @Nested
    final class OnRecordRoutes extends RecordRouteTests {
        OnRecordRoutes() {
            super(fixture);
        }
    }
}
