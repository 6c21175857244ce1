package dev.isoform.engine.internal.resolve;

import dev.isoform.theme.internal.Markup;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;

/**
 * What a plan is made with, besides its definition and the caller's access.
 *
 * @param rules the message of each rule that the application registered, by the rule's name
 * @param queries the names of the remote lists that something answers
 */
public record Environment(Texts texts, Markup markup, ZoneId zone, Map<String, String> rules, Set<String> queries) {}
