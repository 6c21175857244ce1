package dev.isoform.internal.compile.lean;

import java.util.List;
import java.util.stream.Stream;

/**
 * The features that the lean script lacks, each with its code: a class below {@code dev.isoform}, or some of its
 * methods after a {@code #}. Those throw in the lean script, so {@link LeanPlans} must refuse every plan that reaches
 * one.
 */
public enum LeftOut {
    STORED_RECORDS(
            "internal.state.StoredField",
            "internal.state.State#baseline evaluateBaseline settleBaseline",
            "internal.state.ScopeState#readsChange before",
            "internal.state.Entry#lacksAny discard",
            "internal.view.StoredSlots#joinsLines unshown",
            "internal.view.StoredText",
            "client.LiveForm#recordOf"),
    ROWS(
            "internal.state.Rows",
            "internal.state.Editor#addRow removeRow moveRow rearranged touchAll",
            "internal.view.RowActions",
            "internal.view.Slots#ofRow",
            "client.Drawing#patchRows",
            "client.ValueSetter#assignRows"),
    STEPS("internal.view.Steps#progress", "internal.view.Slots#hasSubmit"),
    FILES(
            "internal.value.FileValue",
            "internal.state.DraftFiles",
            "internal.view.Item#files",
            "client.ChosenFiles#read remove fillControls",
            "client.Routes#download",
            "client.FormSender#askAgain"),
    DATES("internal.value.Moment", "internal.rule.Conversion#date", "internal.expr.Operations#date calendar"),
    NUMBERS(
            "internal.rule.TypedNumber",
            "internal.rule.Conversion#tidy split",
            "internal.expr.Operations#arithmetic aggregate duplicates translate isJson"),
    FUNCTIONS(
            "internal.expr.TextFunctions",
            "internal.expr.NumberFunctions",
            "internal.expr.DateFunctions",
            "internal.expr.Iteration",
            "internal.expr.Expr#arguments",
            "internal.state.FieldState#label storedValue sidecar",
            "client.FunctionModules#call"),
    ANSWERS_IN_TEXT("internal.state.Interpolation#value escaped"),
    LOOKUPS(
            "internal.state.Outcomes",
            "internal.state.Editor#offer",
            "client.Lookups#search fetchOptions requestOptions offer requestOutcomes accept",
            "client.ServerRules#ask"),
    RANDOM_ORDER("internal.view.Shuffle"),
    EXCLUSIVE_OPTIONS("internal.state.ExclusiveOptions"),
    INITIAL_VALUES("internal.state.Entry#isAsShown initialMark", "internal.state.FieldState#initial"),
    QUESTION_TYPES(
            "internal.rule.DatePartsConversion",
            "internal.rule.MaskConversion",
            "internal.rule.MoneyConversion",
            "internal.state.OptionState#isNoRanking",
            "internal.view.Ranking",
            "client.Enhancement"),
    PREFILL("client.Prefill#ask"),
    VERDICTS("client.Exports#verdict");

    private final String code;

    LeftOut(String... code) {
        this.code = String.join(",", code);
    }

    /** Each class as its name, and each method as {@code CLASS#METHOD}. */
    public static List<String> all() {
        return Stream.of(values())
                .flatMap(feature -> Stream.of(feature.code.split(",")))
                .flatMap(LeftOut::expanded)
                .toList();
    }

    private static Stream<String> expanded(String entry) {
        String[] parts = ("dev.isoform." + entry).split("#", -1);
        return parts.length == 1
                ? Stream.of(parts[0])
                : Stream.of(parts[1].split(" ")).map(method -> parts[0] + "#" + method);
    }
}
