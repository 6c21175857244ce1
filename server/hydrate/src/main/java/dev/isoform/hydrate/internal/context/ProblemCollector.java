package dev.isoform.hydrate.internal.context;

import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.internal.data.DataKeys;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The problems of one call so far, and the secrets that their messages must not show. */
public final class ProblemCollector {
    /**
     * One problem.
     *
     * @param foreign whether the application wrote the message, which may then contain a value
     * @param constraint the Jakarta constraint that found it, if one did
     */
    public record Finding(
            Problem problem,
            ValueScope scope,
            boolean foreign,
            @Nullable Annotation constraint) {}

    private final List<Finding> found = new ArrayList<>();
    private final List<Object> secrets = new ArrayList<>();
    private int reports;

    private @Nullable Finding lastTolerated;

    /** How many problems have been reported, also those that were taken back since. */
    public int reports() {
        return reports;
    }

    public int count() {
        return found.size();
    }

    void add(ValueScope scope, Problem problem) {
        add(new Finding(problem, scope, false, null));
    }

    public void addForeign(ValueScope scope, Problem problem) {
        add(new Finding(problem, scope, true, null));
    }

    private void add(Finding finding) {
        FormSave save = FormSave.of(finding.scope.context);
        if (save == null || !save.tolerated().test(finding.problem)) {
            found.add(finding);
            reports++;
        } else {
            lastTolerated = finding;
        }
    }

    /** Returns the outcome of a conversion. A tolerated problem that has left no value counts after all. */
    public @Nullable Object converted(@Nullable Object value, int before) {
        if (value == Mark.FAILED && found.size() == before && lastTolerated != null) {
            found.add(lastTolerated);
        }
        return value;
    }

    public void addAll(List<Finding> findings) {
        if (!findings.isEmpty()) {
            found.addAll(findings);
        }
    }

    /** Removes and gives what was found after the first {@code count}. */
    public List<Finding> takeSince(int count) {
        if (count == found.size()) {
            return List.of();
        }
        List<Finding> since = found.subList(count, found.size());
        List<Finding> taken = List.copyOf(since);
        since.clear();
        return taken;
    }

    /** Marks what was found after the first {@code count} as the work of a Jakarta constraint. */
    public void attribute(int count, Annotation constraint) {
        found.subList(count, found.size())
                .replaceAll(old -> new Finding(old.problem, old.scope, old.foreign, constraint));
    }

    /** What was found after the first {@code count}, as a list that can be changed. */
    public List<Finding> since(int count) {
        return found.subList(count, found.size());
    }

    /** Whether only Jakarta constraints have failed since then, so that every value is at least of its type. */
    public boolean onlyConstraintsSince(int count) {
        for (int i = count; i < found.size(); i++) {
            if (found.get(i).constraint == null) {
                return false;
            }
        }
        return true;
    }

    /** Puts an author's own code or message, where not empty, on the latest problems. */
    public void reword(int count, String code, String message) {
        if (code.isEmpty() && message.isEmpty()) {
            return;
        }
        takeSince(count).stream()
                .map(old -> new Finding(
                        new Problem(
                                old.problem.path(),
                                code.isEmpty() ? old.problem.rule() : code,
                                message.isEmpty() ? old.problem.message() : message),
                        old.scope,
                        old.foreign && message.isEmpty(),
                        old.constraint))
                .forEach(found::add);
    }

    public void conceal(@Nullable Object secret) {
        if (secret != null && !(secret instanceof Mark)) {
            secrets.add(secret);
        }
    }

    /** A message that shows a secret is replaced whole, since blanking only the secret would give it away too. */
    List<Problem> problems(ProblemMessages wording) {
        List<String> texts = secrets.isEmpty() ? List.of() : secretTexts();
        Set<Problem> problems = new LinkedHashSet<>();
        for (Finding finding : found) {
            Problem problem = finding.problem;
            boolean shows =
                    finding.foreign && texts.stream().anyMatch(problem.message().toLowerCase(Locale.ROOT)::contains);
            problems.add(
                    shows
                            ? new Problem(
                                    problem.path(),
                                    problem.rule(),
                                    wording.say("invalid", finding.scope.label, Map.of()))
                            : problem);
        }
        return List.copyOf(problems);
    }

    private List<String> secretTexts() {
        List<String> texts = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> pending = new ArrayList<>(secrets);
        while (!pending.isEmpty()) {
            Object secret = pending.remove(pending.size() - 1);
            if (secret == null || !seen.add(secret)) {
                continue;
            }
            List<?> items = DataKeys.items(secret);
            if (secret instanceof char[] characters) {
                pending.add(new String(characters));
            } else if (secret instanceof Map<?, ?> map) {
                pending.addAll(map.values());
            } else if (secret instanceof Optional<?> optional) {
                optional.ifPresent(pending::add);
            } else if (items != null) {
                pending.addAll(items);
            } else if (!secret.toString().isBlank()) {
                texts.add(secret.toString().strip().toLowerCase(Locale.ROOT));
            }
        }
        return texts;
    }
}
