package dev.isoform.e2e.proof;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Option;
import dev.isoform.spi.Caller;
import dev.isoform.spi.OptionSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The generated forms, loaded once for all the tests that use them. */
final class Corpus {
    static final String TODAY = "2024-02-29";
    static final List<Locale> LOCALES = Stream.of("en", "de", "fr", "es", "ar", "ja", "de-CH", "en-IN")
            .map(Locale::forLanguageTag)
            .toList();

    /** A form, and its plan in one of the locales. */
    record Entry(long seed, Sample sample, Plan plan, Blueprint blueprint) {
        Entry(long seed, Sample sample, Plan plan) {
            this(seed, sample, plan, Blueprint.read(Json.parse(plan.json())));
        }

        /** What a page gets of a record. */
        Map<String, Object> shown(Map<String, Object> record) {
            return Values.map(JavaValues.in(plan.reveal(record)));
        }

        /** A record that an earlier post left behind, with its uploads. It need not be valid any more. */
        Map<String, Object> record(InputGenerator inputs) {
            Object posted = withUploads(InputGenerator.parsed(inputs.data(sample.fields(), 3)));
            return Values.map(JavaValues.in(plan.validate(Values.map(posted)).record()));
        }
    }

    private static final int FORMS = 240;
    private static final int FORMS_WITH_ROLES = 60;
    private static List<Entry> entries;
    private static Isoform guarded;

    private Corpus() {}

    /** The forms without roles. */
    static synchronized List<Entry> entries() {
        if (entries == null) {
            entries = IntStream.range(0, FORMS).mapToObj(Corpus::entry).toList();
        }
        return entries;
    }

    static List<Sample> withRoles() {
        return IntStream.range(FORMS, FORMS + FORMS_WITH_ROLES)
                .mapToObj(FormGenerator::withRoles)
                .toList();
    }

    /** The engine of the forms {@link #withRoles()}. */
    static synchronized Isoform guarded() {
        if (guarded == null) {
            guarded = engine(withRoles()).build();
        }
        return guarded;
    }

    private static Entry entry(int seed) {
        Sample sample = FormGenerator.open(seed);
        Caller caller = Caller.guest().withLocale(LOCALES.get(seed % LOCALES.size()));
        return new Entry(seed, sample, engine(List.of(sample)).build().plan(sample.name(), caller));
    }

    /** An engine with some forms, for which it is always {@link #TODAY}. */
    private static Isoform.Builder engine(List<Sample> samples) {
        Isoform.Builder builder = Isoform.builder()
                .locales(LOCALES.toArray(Locale[]::new))
                .options(ObjectGenerator.QUERY, Corpus::whateverIsChosen)
                .clock(Clock.fixed(Instant.parse(TODAY + "T12:00:00Z"), ZoneOffset.UTC));
        samples.forEach(sample -> builder.definitions(Definitions.parse(sample.name() + ".json", sample.json())));
        return builder;
    }

    /** The browser takes a remote choice on trust, so the two sides agree only if the server refuses none. */
    private static List<Option> whateverIsChosen(OptionSource.Query query) {
        List<Object> values = query.values().isEmpty() ? List.of("a", "b") : query.values();
        return values.stream().map(value -> Option.of("Option " + value, value)).toList();
    }

    private static Object withUploads(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Corpus::withUploads).toList();
        }
        if (!(value instanceof Map)) {
            return value;
        }
        Map<String, Object> map = Values.map(value);
        if (map.get("size") instanceof Decimal size) {
            return new FileValue((String) map.get("id"), (String) map.get("name"), size, (String) map.get("type"));
        }
        map.replaceAll((key, item) -> withUploads(item));
        return map;
    }

    static String resource(String name) {
        try (InputStream in = Corpus.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
