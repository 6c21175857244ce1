package dev.isoform.hydrate.jakarta;

import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Result;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Classes as people write them have the same invalid paths as with Jackson followed by Hibernate Validator. */
class EveryShapeTest {
    private static final int TRIES = 150;

    /** What {@code $NAME} stands for in a template of {@link RandomData}, outermost first. */
    private static final List<List<String>> PARTS = List.of(
            List.of("$GROUPS", "{'name': $TEXT, 'one': $GROUPED, 'many': {'*': $GROUPED}}"),
            List.of("$GROUPED", "{'name': $TEXT, 'code': $TEXT, 'count': $COUNT}"),
            List.of("$BUILT", "{'name': $TEXT, 'count': $COUNT, 'items': {'*': $ITEM}}"),
            List.of("$FIGURE", "[{'@type': 'Circle', 'radius': $COUNT}, {'@type': 'Label', 'text': $TEXT}]"),
            List.of("$SPAN", "{'low': [1, 0, 7], 'high': [3, 0, 9]}"),
            List.of("$ITEM", "{'name': $TEXT, 'count': $COUNT}"),
            List.of("$TEXT", "['ab', null, '', 'a', ' a ', 'xy', 'abcde', 'new']"),
            List.of("$COUNT", "[2, 0, -1]"));

    /**
     * One class to try.
     *
     * @param keys pairs of a pattern for the validator's paths, which go by names in Java, and the same in the data
     */
    record Case(Class<?> type, String template, List<Class<?>> groups, List<String> keys) {
        Case in(Class<?>... chosen) {
            return new Case(type, template, List.of(chosen), keys);
        }

        String inData(String path) {
            for (int i = 0; i < keys.size(); i += 2) {
                path = path.replaceAll(keys.get(i), keys.get(i + 1));
            }
            return path;
        }

        @Override
        public String toString() {
            return type.getSimpleName()
                    + groups.stream().map(Class::getSimpleName).toList();
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                of(ClassShapes.Item.class, "$ITEM"),
                of(ClassShapes.Stay.class, "{'from': ['2030-01-02', null], 'to': ['2030-01-03', '2030-01-01']}"),
                of(ClassShapes.Normalised.class, "{'name': $TEXT, 'tags': [{'*': ['ab', ' a ', 'cd', 'ef']}, null]}"),
                of(ClassShapes.Composed.class, "{'word': $TEXT, 'most': $TEXT, 'neither': $TEXT, 'either': $TEXT}"),
                of(ClassShapes.Spans.class, "{'one': $SPAN, 'many': {'*': $SPAN}, 'bounds': $SPAN}"),
                of(
                        ClassShapes.Bean.class,
                        "{'trimmed': $TEXT, 'initial': ['cd', $TEXT], 'count': $COUNT, 'name': $TEXT, 'onGetter': $TEXT}",
                        "mName",
                        "name"),
                of(
                        ClassShapes.Created.class,
                        "{'heading': $TEXT, 'length': $COUNT}",
                        "title",
                        "heading",
                        "pages",
                        "length"),
                of(
                        ClassShapes.Wrappers.class,
                        "{'tag': $TEXT, 'price': $COUNT, 'prices': {'*': $COUNT}}",
                        "\\.amount",
                        ""),
                of(ClassShapes.Built.class, "$ITEM"),
                of(
                        ClassShapes.LombokData.class,
                        "{'agreed': [true, false], 'name': $TEXT, 'item': $ITEM}",
                        "isAgreed",
                        "agreed"),
                of(ClassShapes.LombokValue.class, "$BUILT"),
                of(ClassShapes.LombokBuilt.class, "$BUILT"),
                of(ClassShapes.LombokAll.class, "$BUILT"),
                of(
                        ClassShapes.Invoice.class,
                        "{'id': [null, 7], 'version': $COUNT, 'name': $TEXT, 'address': {'city': $TEXT}, 'lines': {'*': {'id': [null, 7], 'count': $COUNT}}}"),
                of(ClassShapes.Child.class, "{'name': $TEXT, 'item': $ITEM}"),
                of(ClassShapes.Drawing.class, "{'main': $FIGURE, 'others': {'*': $FIGURE}}"),
                of(
                        ClassShapes.Generic.class,
                        "{'page': {'items': {'*': [$ITEM, null]}}, 'box': {'value': {'value': $ITEM}}}"),
                of(
                        ClassShapes.Nested.class,
                        "{'optional': 'a', 'iterable': {'*': $COUNT}, 'lists': {'*': {'*': $TEXT}}, 'set': {'*': $TEXT}}"),
                of(
                        ClassShapes.Nested.class,
                        "{'optional': $TEXT, 'map': [{'ab': {'*': $ITEM}}, {'a': {'*': $ITEM}, 'xy': null}]}"),
                of(
                        ClassShapes.Nested.class,
                        "{'optional': 'a', 'optionalList': {'*': $ITEM}, 'array': {'*': $ITEM}, 'wildcard': {'*': $ITEM}, 'unwrapped': {'*': $COUNT}}"),
                of(ClassShapes.Open.class, "[{'ab': $TEXT, 'cd': $TEXT}, {'a': $TEXT}]", "others\\.", ""),
                of(
                        ClassShapes.Flat.class,
                        "{'city': $TEXT, 'full_name': $TEXT}",
                        "address\\.",
                        "",
                        "name",
                        "full_name"),
                of(
                        ClassShapes.Tree.class,
                        "{'name': $TEXT, 'children': {'*': {'name': $TEXT, 'children': {'*': {'name': $TEXT}}}}}"),
                of(ClassShapes.Holder.class, "$GROUPS"),
                of(ClassShapes.Holder.class, "$GROUPS").in(ClassShapes.Create.class),
                of(ClassShapes.Holder.class, "$GROUPS").in(ClassShapes.Strict.class),
                of(ClassShapes.Holder.class, "$GROUPS").in(ClassShapes.InTurn.class),
                of(ClassShapes.Converting.class, "$GROUPS"),
                of(ClassShapes.Converting.class, "$GROUPS").in(ClassShapes.InTurn.class),
                of(ClassShapes.Sequenced.class, "$GROUPS"),
                of(ClassShapes.Sequenced.class, "$GROUPS").in(ClassShapes.Create.class));
    }

    private static Case of(Class<?> type, String template, String... keys) {
        for (List<String> part : PARTS) {
            template = template.replace(part.get(0), part.get(1));
        }
        return new Case(type, template, List.of(), List.of(keys));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachViolationIsOneProblemAtItsPathAndValidDataMakesTheSameObject(Case shape) {
        RandomData random = new RandomData(new Random(Peers.SEED));
        Object template = json("{'all': " + shape.template + "}").get("all");
        Class<?>[] groups = shape.groups.toArray(Class<?>[]::new);
        Hydrator hydrator = groups.length == 0 ? Peers.HYDRATOR : Peers.HYDRATOR.withGroups(groups);
        Set<Boolean> verdicts = new TreeSet<>();

        for (int i = 0; i < TRIES; i++) {
            String json = Peers.JACKSON.writeValueAsString(random.from(template));
            List<String> theirs = Peers.violations(json, shape.type, groups).stream()
                    .map(violation -> shape.inData(Peers.path(violation)))
                    .toList();
            Result<?> result = hydrator.hydrateJson(json, shape.type);
            List<String> ours = Peers.paths(result).stream()
                    .map(path -> path.replaceAll("^(set|iterable)\\.\\d", "$1.*"))
                    .toList();

            assertThat(Set.copyOf(ours))
                    .as("%s with the seed %d", json, Peers.SEED)
                    .isEqualTo(Set.copyOf(theirs));
            assertThat(ours).as(json).hasSizeLessThanOrEqualTo(theirs.size());
            result.value()
                    .ifPresent(made -> assertThat(made)
                            .as(json)
                            .usingRecursiveComparison()
                            .isEqualTo(Peers.JACKSON.readValue(json, shape.type)));
            verdicts.add(result.valid());
        }
        assertThat(verdicts).containsExactly(false, true);
    }
}
