package dev.isoform.bind;

import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.compile.message.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Moves an object's problems to the fields of its form, and tells the caller nothing of what they cannot edit. */
final class Refusal {
    private final Place root;
    private final List<String> written;
    private final Locale locale;

    Refusal(Place root, Verdict verdict, Locale locale) {
        this.root = root;
        this.written = verdict.written();
        this.locale = locale;
    }

    List<Problem> of(List<Problem> problems) {
        return problems.stream().map(this::moved).distinct().toList();
    }

    private Problem moved(Problem problem) {
        String path = onForm(root, "", problem.path());
        if (path.isEmpty() || written.stream().anyMatch(own -> own.equals(path) || own.startsWith(path + "."))) {
            return new Problem(path, problem.rule(), problem.message());
        }
        System.getLogger(Binder.class.getName())
                .log(
                        System.Logger.Level.WARNING,
                        "{0} breaks the rule {1}, and the form {2} does not let the caller mend it",
                        problem.path(),
                        problem.rule(),
                        root.segment());
        return new Problem("", "elsewhere", Messages.of(locale).format("data.elsewhere", Map.of()));
    }

    /** An item of a field with several values has no path of its own. */
    private static String onForm(Place owner, String prefix, String path) {
        String[] parts = path.split("\\.", 2);
        Place place = owner.find(parts[0]);
        if (place == null) {
            return prefix + (owner.sort() == Place.Sort.SEGMENT ? owner.path() + "." : "") + path;
        }
        String own = prefix + place.path();
        if (parts.length == 1) {
            return own;
        }
        String[] row = parts[1].split("\\.", 2);
        return switch (place.sort()) {
            case SEGMENT -> onForm(place, prefix, parts[1]);
            case REPEAT -> row.length == 1 ? own + "." + row[0] : onForm(place, own + "." + row[0] + ".", row[1]);
            case UNFIT -> own + "." + parts[1];
            case FIELD, LEFT_OUT -> own;
        };
    }
}
