package dev.isoform.e2e.proof;

import static dev.isoform.e2e.proof.Dice.map;

import dev.isoform.engine.Verdict;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Verdicts in the shape in which isoform.js and the routes give them. */
final class Verdicts {
    private Verdicts() {}

    static Map<String, Object> of(Verdict verdict) {
        List<Map<String, Object>> errors = verdict.errors().stream()
                .map(error -> map("path", error.path(), "rule", error.rule(), "message", error.message()))
                .toList();
        return map(
                "valid",
                verdict.valid(),
                "data",
                JavaValues.in(verdict.data()),
                "errors",
                errors,
                "ignored",
                verdict.ignored());
    }

    static Map<String, Object> of(State state) {
        List<Map<String, Object>> errors = Results.errors(state);
        return map(
                "valid",
                errors.isEmpty(),
                "data",
                Results.data(state.root, Results.DATA),
                "errors",
                errors,
                "ignored",
                Results.ignored(state));
    }

    /** The passwords that a change leaves alone. Only the server knows whether the record has them. */
    static List<String> keptPasswords(State state) {
        return state.fields().stream()
                .filter(FieldState::keepsSecret)
                .map(FieldState::path)
                .toList();
    }

    /** The verdict without its errors at some paths. */
    static Map<String, Object> without(Map<String, Object> verdict, List<String> paths) {
        List<Object> errors = Values.list(verdict.get("errors")).stream()
                .filter(error -> !paths.contains(Values.text(Values.map(error).get("path"))))
                .toList();
        Map<String, Object> rest = new LinkedHashMap<>(verdict);
        rest.putAll(map("valid", errors.isEmpty(), "errors", errors));
        return rest;
    }

    /** One of path, rule and message, of each error. */
    static List<String> errors(Map<String, Object> verdict, String part) {
        return Values.list(verdict.get("errors")).stream()
                .map(error -> Values.text(Values.map(error).get(part)))
                .toList();
    }
}
