package dev.isoform.definition;

import dev.isoform.model.Access;
import dev.isoform.model.Action;
import dev.isoform.model.Check;
import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.Option;
import dev.isoform.model.Permissions;
import dev.isoform.model.Population;
import dev.isoform.model.Presentation;
import dev.isoform.model.Roles;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.model.Show;
import dev.isoform.model.Store;
import dev.isoform.model.Trigger;
import dev.isoform.model.Validation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes models that use every property. */
final class RandomModels extends RandomValues {
    RandomModels(long seed) {
        super(seed);
    }

    private Labels plainLabels() {
        Labels labels = maybe(Labels.empty(), Labels::withTranslate, random::nextBoolean);
        for (Labels.Kind kind : some(2, () -> any(Labels.Kind.HEADING, any(Labels.Kind.values())))) {
            labels = maybe(labels, (so, html) -> so.withHtml(kind, html), random::nextBoolean);
            labels = maybe(labels, (so, flag) -> so.withTranslate(kind, flag), () -> any(true, false, null, null));
            labels = labels.with(kind, any(text(), text(), null));
        }
        return labels;
    }

    private Labels labels() {
        return maybe(plainLabels(), Labels::withConfirm, this::plainLabels);
    }

    private Roles roles() {
        Roles roles = Roles.empty();
        for (String role : some(3, () -> any("*", "#a", "org:admin", word()))) {
            roles = roles.with(role, any(Access.values()));
        }
        return roles;
    }

    private Show show() {
        return Show.parse(String.join(
                "|",
                some(
                        3,
                        () -> any(
                                "layout:hor:2:10",
                                "check.layout:inline",
                                "size:lg",
                                "purpose:link",
                                "fill:outline",
                                "appearance:no-label",
                                "optionwidth:sm-3:md-4",
                                "cellspacing:2"))));
    }

    private Check check() {
        return Check.of(text(), text());
    }

    private List<Check> placedChecks() {
        return some(2, () -> maybe(check(), Check::withAt, this::text));
    }

    private Option decorated(Option bare) {
        Option option = maybe(bare, Option::withName, this::name);
        option = maybe(option, Option::withMemberOf, this::words);
        option = maybe(option, Option::withEnabled, random::nextBoolean);
        option = maybe(option, Option::withShow, this::show);
        return any(bare, maybe(option, Option::withSidecar, this::json));
    }

    private Option choice() {
        return decorated(any(Option.of(text(), scalar()), Option.parse(text())));
    }

    private Population population() {
        Population population = any(
                Population.of(some(
                        4, () -> any(choice(), choice(), decorated(Option.group(text(), some(2, this::choice)))))),
                Population.remote(name()).withParameters(some(2, this::text)));
        population = maybe(population, Population::withSearch, random::nextBoolean);
        population = maybe(population, Population::withTranslate, random::nextBoolean);
        return maybe(population, Population::withSidecar, this::json);
    }

    private Presentation presentation() {
        Presentation part = maybe(
                Presentation.empty(),
                Presentation::withType,
                () -> any(Presentation.types().toArray(String[]::new)));
        part = maybe(part, Presentation::withCols, () -> any(1, 12, 999_999_999));
        part = maybe(part, Presentation::withRows, () -> any(1, 5));
        part = maybe(part, Presentation::withConfirm, random::nextBoolean);
        part = maybe(part, Presentation::withCurrency, () -> any("EUR", "JPY"));
        part = maybe(part, Presentation::withFormat, () -> any("999", "99:99", "+4\\9 (999) a*"));
        part = maybe(part, Presentation::withWidget, () -> any("star-rating", "x-1"));
        return maybe(part, Presentation::withAutocomplete, () -> any("off", "billing street-address", "a:b"));
    }

    private Validation validation() {
        Validation part = any(
                Validation.empty(), Validation.of(text()), Validation.empty().withRules(some(2, this::text)));
        if (random.nextBoolean()) {
            return part;
        }
        part = maybe(part, Validation::withRequired, random::nextBoolean);
        part = maybe(part, Validation::withMultiple, random::nextBoolean);
        part = maybe(part, Validation::withMinLength, () -> any(0, 3, text()));
        part = maybe(part, Validation::withMaxLength, () -> any(3, 1e3, text()));
        part = maybe(part, Validation::withMinValue, () -> any(-1.5, new BigDecimal("0.10"), text()));
        part = maybe(part, Validation::withMaxValue, () -> any(Long.MAX_VALUE, 1e300, text()));
        part = maybe(part, Validation::withStep, () -> any(0.01, "any", 1e-9));
        part = maybe(part, Validation::withPattern, this::text);
        part = maybe(part, Validation::withTranslatePattern, random::nextBoolean);
        part = maybe(part, Validation::withAccept, () -> some(2, this::text));
        part = maybe(part, Validation::withCapture, () -> any("user", "environment"));
        part = maybe(part, (so, message) -> so.withMessage(word(), message), this::text);
        return maybe(part, Validation::withChecks, () -> some(2, this::check));
    }

    private DataObject object() {
        DataObject object = maybe(DataObject.of(name()), DataObject::withDescription, this::text);
        object = maybe(object, DataObject::withLabels, this::labels);
        object = maybe(object, DataObject::withPresentation, this::presentation);
        object = maybe(object, DataObject::withPopulation, this::population);
        object = maybe(object, DataObject::withStore, () -> Store.parse(any("int", "size:9", "decimal|size:10,2")));
        object = maybe(object, DataObject::withValidation, this::validation);
        object = maybe(object, DataObject::withRoles, this::roles);
        return maybe(object, DataObject::withDefault, this::json);
    }

    private Segment segment() {
        List<DataObject> objects = some(6, this::object);
        Segment segment = Segment.of(name()).withObjects(objects);
        segment = maybe(
                segment,
                Segment::withPrimary,
                () -> objects.stream().limit(any(1, 2)).map(DataObject::name).toList());
        segment = maybe(segment, Segment::withAutoLabels, this::labels);
        segment = maybe(segment, Segment::withDefaultLabels, this::labels);
        return maybe(segment, Segment::withRoles, this::roles);
    }

    Schema schema() {
        return maybe(Schema.of().withSegments(some(3, this::segment)), Schema::withDefaultLabels, this::labels);
    }

    private Action action() {
        Action.Subject subject = any(Action.Subject.values());
        List<String> targets = new ArrayList<>(some(1, this::text));
        if (subject != Action.Subject.SCRIPT) {
            targets.add(any("{group}", "#id", "&option", "a.b"));
        }
        return Action.of(
                targets,
                subject,
                switch (subject) {
                    case VALUE -> json();
                    case SCRIPT -> text();
                    default -> any(true, false, Action.CHECKED, Action.UNCHECKED);
                });
    }

    private Trigger trigger() {
        return Trigger.on(any(Trigger.Event.values()))
                .withValues(some(2, this::scalar))
                .withActions(some(3, this::action));
    }

    private Element bare(Element.Type type) {
        return switch (type) {
            case FIELD ->
                any(
                        Element.field(name()),
                        Element.field(name() + "." + name())
                                .withDefault(json())
                                .withCompute(any(null, text()))
                                .withTriggers(some(2, this::trigger)));
            case SECTION -> Element.section();
            case CELL -> Element.cell();
            case STEP -> Element.step();
            case REPEAT -> {
                String name = name();
                yield Element.repeat(name, any(name, name()))
                        .withMin(any(0, 1))
                        .withMax(any(null, 5))
                        .withDistinct(words())
                        .withRoles(roles())
                        .withChecks(placedChecks());
            }
            case STATIC -> Element.text(text()).withHtml(random.nextBoolean()).withTranslate(random.nextBoolean());
            case HTML -> Element.html(text()).withTranslate(random.nextBoolean());
            case BUTTON -> Element.button(any("submit", "reset", "button"));
            case CAPTCHA -> Element.captcha();
        };
    }

    private Element element(Element.Type parent, int depth) {
        Element.Type type = any(Arrays.stream(Element.Type.values())
                .filter(child -> parent == null || parent.holds(child))
                .toArray(Element.Type[]::new));
        Element element = maybe(bare(any(type, Element.Type.FIELD)), Element::withMemberOf, this::words);
        if (element.type().isContainer() && depth < 3) {
            element = element.withElements(some(3, () -> element(type, depth + 1)));
        }
        if (random.nextBoolean()) {
            return element;
        }
        element = maybe(element, Element::withName, this::name);
        element = maybe(element, Element::withId, this::name);
        element = maybe(element, Element::withLabels, this::labels);
        element = maybe(element, Element::withEnabled, random::nextBoolean);
        element = maybe(element, Element::withReadonly, random::nextBoolean);
        element = maybe(element, Element::withDisplay, random::nextBoolean);
        element = maybe(element, Element::withShow, this::show);
        return maybe(element, Element::withWhen, this::text);
    }

    Form form() {
        Form form = Form.of(name()).withElements(some(6, () -> element(null, 0)));
        form = maybe(form, Form::withUseSegment, this::name);
        form = maybe(form, Form::withLabels, this::labels);
        form = maybe(form, Form::withShow, this::show);
        form = maybe(form, Form::withDraft, random::nextBoolean);
        form = maybe(form, Form::withChecks, this::placedChecks);
        return maybe(
                form,
                Form::withAccess,
                () -> Permissions.defaults().with(any(Permissions.Operation.values()), words()));
    }
}
