package dev.isoform.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The one browser of a test run: from {@code CHROMIUM}, else PATH, else Playwright's own. None at all is a failure. */
public final class Chromium {
    /**
     * The address bar's own pages, which a whole Chromium loads for each new context at more cost than most tests. The
     * switch replaces Playwright's, so the rest repeats those of its features that matter to these tests.
     */
    private static final String FEATURES_OFF = "--disable-features="
            + "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,SpareRendererForSitePerProcess,"
            + "PaintHolding,HttpsUpgrades,Translate,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,"
            + "DialMediaRouteProvider,LensOverlay,DestroyProfileOnBrowserClose,AvoidUnnecessaryBeforeUnloadCheckSync";

    private static Browser browser;

    private Chromium() {}

    /** Starts the browser on first use, and stops it when the JVM ends. Playwright wants a single thread. */
    public static synchronized Browser browser() {
        if (browser == null) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            BrowserType.LaunchOptions options = new BrowserType.LaunchOptions()
                    .setArgs(List.of("--disable-background-networking", "--disable-component-update", FEATURES_OFF));
            installed().ifPresent(options::setExecutablePath);
            browser = playwright.chromium().launch(options);
        }
        return browser;
    }

    private static Optional<Path> installed() {
        String named = System.getenv("CHROMIUM");
        if (named != null && !named.isEmpty()) {
            return Optional.of(onPath(named).orElse(Path.of(named)));
        }
        return onPath("chromium").or(() -> onPath("chromium-browser"));
    }

    private static Optional<Path> onPath(String command) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder).resolve(command))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
