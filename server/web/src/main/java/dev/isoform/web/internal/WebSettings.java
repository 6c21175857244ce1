package dev.isoform.web.internal;

import dev.isoform.spi.Caller;
import dev.isoform.web.PageTemplates;
import dev.isoform.web.RequestLimits;
import dev.isoform.web.WebException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the application chose through {@code WebOptions}. Nothing changes it once the routes exist. */
public final class WebSettings {
    public final Set<String> origins = new LinkedHashSet<>();
    public RequestLimits limits = RequestLimits.defaults();
    public String prefix = "";
    public boolean standalone;
    public boolean keepsRecords;
    public BiFunction<String, Caller, Map<String, ?>> prefill = (form, caller) -> Map.of();
    public Function<Exception, @Nullable WebException> translator = thrown -> null;
    public @Nullable Function<String, Optional<Caller>> tokens;
    public @Nullable Path script;
    public @Nullable String contentSecurityPolicy;
    public @Nullable PageTemplates templates;
}
