package dev.isoform.internal.compile.rule;

import dev.isoform.internal.compile.expr.Functions;
import dev.isoform.internal.expr.Expr;
import dev.isoform.model.DataObject;
import dev.isoform.model.Presentation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All that decides one field's rules, as plain values. Fill it in, then hand it to {@link RuleCompiler}. */
public final class RuleSpec {
    /** The presentation of a repeat, whose minValue and maxValue count rows. */
    public static final String REPEAT = "repeat";

    /**
     * Another field that a rule names.
     *
     * @param spec what it holds, if that is known
     * @param concealed whether messages must name neither it nor its value
     */
    public record Sibling(String label, @Nullable RuleSpec spec, boolean concealed) {}

    record CrossCheck(Expr test, String message) {}

    final String presentation;
    final Map<String, Object> properties = new LinkedHashMap<>();
    final Map<String, String> messages = new LinkedHashMap<>();
    final List<CrossCheck> checks = new ArrayList<>();
    Map<Object, String> exclusive = Map.of();
    Set<String> registered = Set.of();
    String storeType = "";
    String storeSize = "";
    Presentation settings = Presentation.empty();
    boolean inParts;
    boolean options;
    boolean exact;
    boolean converted;

    @Nullable
    Object rules;

    @Nullable
    String error;

    @Nullable
    String column;

    Function<String, @Nullable Sibling> siblings = name -> new Sibling(name, null, false);
    UnaryOperator<String> translator = UnaryOperator.identity();
    Functions functions = Functions.BUILT_IN;

    private RuleSpec(String presentation) {
        this.presentation = presentation;
    }

    /** Starts from an input type, or {@link #REPEAT}. A checkbox without options is a lone one. */
    public static RuleSpec of(String presentation) {
        return new RuleSpec(presentation);
    }

    /** Starts from an object's store and validation. */
    public static RuleSpec of(String presentation, DataObject object) {
        return of(presentation)
                .settings(object.presentation())
                .store(object.store().type(), object.store().size())
                .properties(object.validation().properties())
                .rules(object.validation().rules());
    }

    /** The presentation, for its currency and its format. */
    public RuleSpec settings(Presentation given) {
        settings = given;
        return this;
    }

    /** Whether a date has an input each for its day, month and year. */
    public RuleSpec inParts(boolean asked) {
        inParts = asked;
        return this;
    }

    public RuleSpec store(@Nullable String type, @Nullable String size) {
        storeType = type == null ? "" : type;
        storeSize = size == null ? "" : size;
        return this;
    }

    /** A validation property by its key, such as minValue: a Boolean, a Number, text, or a list of texts. */
    public RuleSpec property(String name, @Nullable Object value) {
        if (value != null) {
            properties.put(name, value);
        }
        return this;
    }

    /** What its expressions can call. */
    public RuleSpec functions(Functions known) {
        functions = known;
        return this;
    }

    public RuleSpec properties(Map<String, ?> all) {
        all.forEach(this::property);
        return this;
    }

    /** A rule string, or a list with one rule in each item. */
    public RuleSpec rules(@Nullable Object written) {
        rules = written;
        return this;
    }

    /** The names of the application's own rules. */
    public RuleSpec registered(Set<String> names) {
        registered = names;
        return this;
    }

    /** Whether the value must be one of a list of options. Suggestions do not count. */
    public RuleSpec options(boolean has) {
        options = has;
        return this;
    }

    /** The values of the options that cannot be chosen beside another, each with its label. */
    public RuleSpec exclusive(Map<Object, String> options) {
        exclusive = options;
        return this;
    }

    /** Whether an option's value may start or end with a space, so that what is posted cannot be trimmed. */
    public RuleSpec exact(boolean spacesCount) {
        exact = spacesCount;
        return this;
    }

    /** Whether the presentation asks for a confirmation, as the rule {@code confirmed} does. */
    public RuleSpec confirm(boolean asked) {
        return property("confirmed", asked ? true : null);
    }

    /** The message for every rule that has none of its own, already translated. */
    public RuleSpec error(@Nullable String label) {
        error = label;
        return this;
    }

    /** Messages by rule, already translated. */
    public RuleSpec messages(Map<String, String> byRule) {
        messages.putAll(byRule);
        return this;
    }

    /** A test across fields, reported with the code "check". It passes while a value that it weighs is empty. */
    public RuleSpec check(Expr test, String message) {
        checks.add(new CrossCheck(test, message));
        return this;
    }

    /** For a field in a repeat, its path in all rows, such as {@code lines.*.sku}: what {@code distinct} reads. */
    public RuleSpec column(@Nullable String path) {
        column = path;
        return this;
    }

    /** Finds a field by the name that a rule or an expression gives it; null if there is none. */
    public RuleSpec siblings(Function<String, @Nullable Sibling> lookup) {
        siblings = lookup;
        return this;
    }

    /** Translates a pattern when translatePattern or regex_translate is set. */
    public RuleSpec translator(UnaryOperator<String> translate) {
        translator = translate;
        return this;
    }
}
