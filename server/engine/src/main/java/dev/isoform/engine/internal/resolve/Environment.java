package dev.isoform.engine.internal.resolve;

import dev.isoform.engine.internal.function.UserFunctions;
import dev.isoform.spi.OptionSource;
import dev.isoform.theme.internal.Markup;
import java.time.ZoneId;
import java.util.Map;

/**
 * What a plan is made with, besides its definition and the caller's access.
 *
 * @param rules the message of each rule that the application registered, by the rule's name
 * @param sources what answers each remote list, by its query
 */
public record Environment(
        Texts texts,
        Markup markup,
        ZoneId zone,
        Map<String, String> rules,
        Map<String, OptionSource> sources,
        UserFunctions functions) {}
