package dev.isoform.e2e.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Measurements, by what was measured and of whom. */
final class Samples {
    private final Map<List<Object>, List<Double>> all = new HashMap<>();

    void add(String measure, Object subject, double value) {
        all.computeIfAbsent(List.of(measure, subject), key -> new ArrayList<>()).add(value);
    }

    double median(String measure, Object subject) {
        List<Double> sorted =
                all.get(List.of(measure, subject)).stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
