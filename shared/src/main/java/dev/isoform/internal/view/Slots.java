package dev.isoform.internal.view;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.plan.Node;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.ScopeState;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers a template's questions about one element. */
final class Slots {
    private final Page page;
    private final ElementState element;
    private final List<Object> view;
    private final String id;

    /** The item that the innermost loop has reached. */
    @Nullable
    Item item;

    /** Whether what is asked for becomes markup, so that the answers in it must be escaped. */
    boolean html;

    Slots(Page page, ElementState element, List<Object> view) {
        this.page = page;
        this.element = element;
        this.view = view;
        id = page.id(element);
    }

    static @Nullable String flag(boolean set) {
        return set ? "" : null;
    }

    static String firstText(ElementState element) {
        return element.fill(Values.text(Values.list(element.node.view).get(1)), false);
    }

    @Nullable
    String get(int slot) {
        if (slot >= Slot.TEXTS) {
            return element.fill(Values.text(view.get(slot - Slot.TEXTS + 1)), html);
        }
        if (slot >= Slot.OF_FORM) {
            return ofForm(slot);
        }
        if (slot >= Slot.OF_ITEM) {
            return item == null ? null : slot == Slot.ITEM_PURPOSE ? purpose(item) : item.get(slot, id());
        }
        if (slot >= Slot.OF_ROW) {
            return ofRow(slot, element.scope);
        }
        boolean confirmation = confirming();
        if (slot >= Slot.OF_STORED) {
            return confirmation ? null : StoredSlots.get(slot, element);
        }
        if (slot >= Slot.OF_FIELD) {
            return element.field == null ? null : ofField(slot, element.field, confirmation);
        }
        return switch (slot) {
            case Slot.ID -> id();
            case Slot.HIDDEN -> flag(!element.displayed() || page.steps.hides(element));
            case Slot.DISABLED -> flag(!element.enabled());
            case Slot.READONLY -> flag(element.readonly());
            case Slot.ERROR -> page.errors.message(element, confirmation);
            case Slot.OWN_ERROR -> flag(isOwnText(get(Slot.ERROR)));
            case Slot.EDITING -> flag(element.scope.state.root.stored != null);
            case Slot.INERT -> flag(page.inert);
            case Slot.LIVE -> flag(page.live);
            case Slot.FORM_ID -> page.prefix;
            case Slot.LAST_STEP -> flag(page.steps.neighbour(1) == null);
            default -> throw Slot.unknown();
        };
    }

    private boolean isOwnText(@Nullable String message) {
        boolean found = false;
        for (Object text : view) {
            found |= text instanceof String own && element.fill(own, false).equals(message);
        }
        return found;
    }

    private boolean confirming() {
        return item != null && item.confirmation;
    }

    private String id() {
        return confirming() ? id + Field.CONFIRMATION : id;
    }

    private @Nullable Object entered(FieldState field) {
        return confirming() ? field.confirmation() : field.entered();
    }

    private String purpose(Item option) {
        List<Object> purposes = Values.list(view.get(1));
        return Values.text(purposes.get(Math.min(option.index, purposes.size() - 1)));
    }

    private @Nullable String ofField(int slot, FieldState field, boolean confirmation) {
        return switch (slot) {
            case Slot.NAME -> confirmation ? field.path() + Field.CONFIRMATION : field.path();
            case Slot.VALUE, Slot.CANONICAL -> value(field, slot == Slot.VALUE);
            case Slot.CHECKED ->
                flag(Values.same(
                        field.field
                                .rules
                                .convert(entered(field), field.scope.state.spelling)
                                .value(),
                        true));
            case Slot.REQUIRED -> flag(field.required() && !field.keepsSecret());
            case Slot.ACCEPTED -> flag(page.errors.accepts(element, confirmation) && page.waiting.get(field) == null);
            case Slot.WAITING -> page.waiting.get(field);
            case Slot.INITIAL -> confirmation ? null : field.initialMark();
            case Slot.SEARCH -> page.searches.get(field);
            case Slot.MORE -> page.truncated.get(field);
            case Slot.NO_OPTIONS ->
                flag(!field.wantsOptions() && field.options().isEmpty());
            case Slot.UPGRADED -> page.upgraded.get(element);
            case Slot.UNRANKED -> flag(Ranking.isUnfinished(page, field));
            case Slot.DAY, Slot.MONTH, Slot.YEAR ->
                field.field.rules.part(entered(field), "dmy".charAt(slot - Slot.DAY));
            case Slot.FULL -> flag(field.rows().size() >= field.field.max);
            default -> throw Slot.unknown();
        };
    }

    private @Nullable String value(FieldState field, boolean local) {
        Object value = entered(field);
        if (Values.isEmpty(value) || field.field.is(Field.SECRET | Field.CONCEALED)) {
            return null;
        }
        return local ? spelled(field, value) : Values.text(value);
    }

    /** What a person typed stays exactly as it is, but for the literals that a mask adds. */
    static String spelled(FieldState field, @Nullable Object value) {
        return value instanceof String typed && value != field.stored && field.mode() != Mode.FIXED
                ? field.field.rules.retype(typed)
                : field.field.rules.spell(value, field.scope.state.spelling);
    }

    private static @Nullable String ofRow(int slot, ScopeState row) {
        FieldState repeat = row.repeat;
        if (repeat == null) {
            return null;
        }
        int count = repeat.rows().size();
        return switch (slot) {
            case Slot.ROW_PATH -> repeat.path() + "." + row.index();
            case Slot.ROW_ID -> row.rowId;
            case Slot.ROW_NUMBER -> "" + (row.index() + 1);
            case Slot.LAST_ROW -> flag(row.index() == count - 1);
            case Slot.FIRST_ROW -> flag(row.index() == 0);
            case Slot.REMOVABLE -> flag(count > repeat.field.min);
            default -> throw Slot.unknown();
        };
    }

    private @Nullable String ofForm(int slot) {
        Steps steps = page.steps;
        return switch (slot) {
            case Slot.ACTION -> page.action;
            case Slot.KEY -> page.key;
            case Slot.ETAG -> page.etag;
            case Slot.TITLED -> flag(page.titled);
            case Slot.BUSY -> flag(page.busy);
            case Slot.SENT, Slot.SAVED -> flag(page.succeeded && (element.scope.stored == null) == (slot == Slot.SENT));
            case Slot.FAILURE -> page.failure == null ? null : page.failure.advice;
            case Slot.FAILURE_TITLE -> page.failure == null ? null : page.failure.title;
            case Slot.ANNOUNCEMENT -> page.announcer.text;
            case Slot.HAS_PROBLEMS -> flag(!page.errors.summary().isEmpty());
            case Slot.ENTER_AGAIN -> flag(page.emptied != 0 && steps.asksForSecret(element));
            case Slot.QUESTION -> page.question;
            case Slot.TOKEN -> page.token;
            case Slot.ANSWER -> page.captchaAnswer;
            case Slot.STEP_INDEX -> "" + page.step();
            case Slot.STEP_NUMBER ->
                "" + (steps.displayed().indexOf(steps.all.contains(element) ? element : steps.current()) + 1);
            case Slot.STEP_COUNT -> "" + steps.displayed().size();
            case Slot.FIRST_STEP -> flag(steps.neighbour(-1) == null);
            case Slot.STEP_HAS_SUBMIT -> {
                ElementState step = steps.current();
                yield flag(step != null && hasSubmit(step.node));
            }
            case Slot.ORDER -> "" + page.order;
            case Slot.VERSION -> element.scope.state.plan.version;
            case Slot.OUTDATED -> page.changes.isEmpty() ? null : Values.text(page.changes.get(0));
            default -> throw Slot.unknown();
        };
    }

    private boolean hasSubmit(Node node) {
        boolean found = node.view != null && page.template(Values.list(node.view)).submits;
        for (Node child : node.children) {
            found |= hasSubmit(child);
        }
        return found;
    }

    List<Item> items(int loop) {
        return switch (loop) {
            case Loop.PROBLEMS -> page.errors.summary();
            case Loop.REMEDIES -> page.failure == null ? new ArrayList<>() : page.failure.remedies;
            case Loop.STEPS -> page.steps.progress();
            case Loop.CHANGES -> StoredSlots.changes(page);
            default -> itemsOfField(loop, Objects.requireNonNull(element.field));
        };
    }

    private List<Item> itemsOfField(int loop, FieldState field) {
        return switch (loop) {
            case Loop.OPTIONS ->
                item != null && item.group != null
                        ? item.group
                        : Item.options(field, page.inOrder(element, field.options()), entered(field));
            case Loop.UNSHOWN_VALUES -> StoredSlots.unshown(field, page.files);
            case Loop.FILES -> Item.files(field, page.files);
            case Loop.CONFIRMATION -> Item.confirmation();
            case Loop.RANKS -> Ranking.items(page, field);
            case Loop.VALUES -> Item.values(field);
            default -> throw Slot.unknown();
        };
    }
}
