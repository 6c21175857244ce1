package dev.isoform.engine.internal.resolve;

import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.model.Show;
import java.util.List;

/** Takes out of a definition's parts what has no bearing on their answers. */
public final class WithoutLooks {
    private WithoutLooks() {}

    public static DataObject of(DataObject object) {
        Population population = object.population();
        return object.withDescription(null)
                .withPopulation(
                        population == null ? null : population.withOptions(withoutPictures(population.options())))
                .withPresentation(object.presentation().withCols(null).withRows(null));
    }

    public static Element of(Element element) {
        return element.withShow(Show.empty()).withElements(of(element.elements()));
    }

    public static List<Element> of(List<Element> elements) {
        return elements.stream().map(WithoutLooks::of).toList();
    }

    private static List<Option> withoutPictures(List<Option> options) {
        return options.stream().map(option -> option.withImage(null)).toList();
    }
}
