package dev.isoform.submit;

import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.engine.internal.record.PasswordHashes;
import dev.isoform.internal.plan.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A form's password fields, whose values a store gets only as hashes. */
final class Secrets {
    /** A hash is slow on purpose, so rows of passwords could otherwise keep a processor busy for an hour. */
    private static final int MAX_NEW = 10;

    private final List<String> paths;

    Secrets(Plan plan) {
        paths = plan.allFields().stream()
                .filter(field -> field.kind().equals("password"))
                .map(PlanField::path)
                .toList();
    }

    /** Whether a posted path is a password's or its confirmation's. */
    boolean covers(String posted) {
        if (paths.isEmpty()) {
            return false;
        }
        String pattern = Places.pattern(posted);
        return paths.stream().anyMatch(path -> pattern.equals(path) || pattern.equals(path + Field.CONFIRMATION));
    }

    /**
     * The record with a hash for each password that is not one of the stored hashes. That includes what was stored as
     * text before its field became a password.
     */
    Map<String, Object> hash(Map<String, Object> record, Map<String, Object> stored) {
        Set<Object> kept = new HashSet<>(in(stored));
        if (in(record).stream().filter(value -> !kept.contains(value)).count() > MAX_NEW) {
            throw RefusedException.invalid("", "passwords", "Set at most " + MAX_NEW + " passwords at a time.");
        }
        Map<String, Object> hashed = record;
        for (String path : paths) {
            hashed = Places.replace(
                    hashed,
                    path,
                    value -> kept.contains(value) && !isPlain(value) ? value : Passwords.hash(value.toString()));
        }
        return hashed;
    }

    /** A list or a file that the field once held is no password, and is kept as it is. */
    private static boolean isPlain(Object stored) {
        return !(stored instanceof List || stored instanceof Map || PasswordHashes.isHash(stored));
    }

    /** Whether the stored hashes were made from this record's passwords. */
    boolean match(Map<String, Object> record, Map<String, Object> stored) {
        List<Object> plain = in(record);
        List<Object> hashes = in(stored);
        return plain.size() == hashes.size()
                && IntStream.range(0, plain.size())
                        .allMatch(i -> Passwords.matches(
                                plain.get(i).toString(), hashes.get(i).toString()));
    }

    private List<Object> in(Map<String, Object> record) {
        return paths.stream()
                .flatMap(path -> Places.values(record, path).stream())
                .toList();
    }
}
