package dev.isoform.e2e.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;

/** The CPU time of a page's main thread: script, style, layout and paint. Busy neighbours hardly disturb it. */
final class MainThread {
    private final CDPSession session;

    MainThread(Page page) {
        session = page.context().newCDPSession(page);
        JsonObject settings = new JsonObject();
        settings.addProperty("timeDomain", "threadTicks");
        session.send("Performance.enable", settings);
    }

    double millisFor(Runnable work) {
        double before = millis();
        work.run();
        return millis() - before;
    }

    private double millis() {
        for (JsonElement metric : session.send("Performance.getMetrics").getAsJsonArray("metrics")) {
            if (metric.getAsJsonObject().get("name").getAsString().equals("TaskDuration")) {
                return metric.getAsJsonObject().get("value").getAsDouble() * 1000;
            }
        }
        throw new IllegalStateException("this Chromium reports no TaskDuration");
    }
}
