package dev.isoform.spring;

import dev.isoform.annotation.Beta;
import dev.isoform.web.RequestLimits;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code isoform}.
 *
 * @param location Folder with the definitions, as classpath:NAME or file:PATH. Only the default may be missing.
 * @param reload Whether to load the definitions again when their files change. By default they are when the application runs from its Maven or Gradle project, or with DevTools.
 * @param prefix Path to put every route under, such as /intake.
 * @param theme Name of the default theme: plain, bootstrap5, bootstrap4, or that of a Theme bean.
 * @param defaultLocale Locale for a caller who asks for none that is offered.
 * @param locales Locales to offer beside the default. By default, all that there are messages for.
 * @param allowedOrigins Other sites whose pages may load and post the forms, such as https://example.com.
 * @param contentSecurityPolicy Content-Security-Policy of the pages. The default allows nothing from another origin.
 * @param templates Folder on the class path with Mustache templates that replace those of the pages.
 * @param async Whether to wait for a slow request body without a thread. Turn it off if a handler needs a thread-local that a filter of yours sets only on the first dispatch.
 * @param jdbc The store on the application's DataSource.
 * @param limits Limits on requests.
 */
@Beta
@ConfigurationProperties("isoform")
public record IsoformProperties(
        @DefaultValue(IsoformProperties.DEFAULT_LOCATION) String location,
        @Nullable Boolean reload,
        @DefaultValue("") String prefix,
        @DefaultValue("plain") String theme,
        @DefaultValue("en") Locale defaultLocale,
        @DefaultValue List<Locale> locales,
        @DefaultValue List<String> allowedOrigins,
        @Nullable String contentSecurityPolicy,
        @DefaultValue("templates/isoform") String templates,
        @DefaultValue("true") boolean async,
        @DefaultValue Jdbc jdbc,
        @DefaultValue Limits limits) {

    /** Where the definitions are unless {@code isoform.location} is set. */
    public static final String DEFAULT_LOCATION = "classpath:forms/";

    /**
     * The settings under {@code isoform.jdbc}.
     *
     * @param enabled Whether to keep records in the application's database.
     * @param tablePrefix Start of the names of the tables.
     * @param migrate Whether to create and upgrade the tables at the start. Turn it off if Flyway or Liquibase does.
     * @param shareTransactions Whether a handler runs in the transaction that stores its record.
     */
    public record Jdbc(
            @DefaultValue("true") boolean enabled,
            @DefaultValue("isoform_") String tablePrefix,
            @DefaultValue("true") boolean migrate,
            @DefaultValue("true") boolean shareTransactions) {}

    /**
     * The settings under {@code isoform.limits}.
     *
     * @param bodySize Most data in a request, not counting uploaded files.
     * @param uploadSize Most data in all the files of a request together.
     * @param files Most files in a request.
     * @param depth How deep data may nest.
     * @param listLength Most items in one list, and rows in one repeat.
     * @param values Most values in a request.
     * @param requestsPerMinute Most requests from one address in a minute, or 0 for no limit.
     * @param bodyTime How long a body may take to arrive, beyond one second for each KiB of it.
     */
    public record Limits(
            @DefaultValue("2MB") DataSize bodySize,
            @DefaultValue("32MB") DataSize uploadSize,
            @DefaultValue("100") int files,
            @DefaultValue("32") int depth,
            @DefaultValue("10000") int listLength,
            @DefaultValue("100000") int values,
            @DefaultValue("3000") int requestsPerMinute,

            @DefaultValue("20s") @DurationUnit(ChronoUnit.SECONDS)
            Duration bodyTime) {

        /** The same limits as the routes take them. */
        public RequestLimits toRequestLimits() {
            return RequestLimits.defaults()
                    .withBodyBytes((int) Math.min(bodySize.toBytes(), Integer.MAX_VALUE))
                    .withUploadBytes(uploadSize.toBytes())
                    .withFiles(files)
                    .withDepth(depth)
                    .withListLength(listLength)
                    .withValues(values)
                    .withRequestsPerMinute(requestsPerMinute)
                    .withBodyTime(bodyTime);
        }
    }
}
