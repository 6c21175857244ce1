package dev.isoform.internal.view;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One form on one page: all that decides its markup beyond the state. The browser keeps one for as long as the form
 * lives; without scripts the server makes one for each post. It belongs to one thread.
 */
public final class Page {
    /** How many seeds there are for {@link #order}. */
    public static final int ORDERS = 1_000_000;

    /** The action of the button that saves a draft on the server. It changes nothing on the page. */
    public static final String SAVE = "save";

    /** The id of the form, which every other id starts with. */
    public final String prefix;

    /** Where the form posts without scripts; null for the page's own address. */
    public @Nullable String action;

    /** The idempotency key and the record's ETag, which a page without scripts carries in hidden inputs. */
    public @Nullable String key;

    public @Nullable String etag;

    /** The address of a stored file, without the file's id. */
    public @Nullable String files;

    public @Nullable String captchaAnswer;

    /** The error of the field whose chosen files are more than the server takes in one request. */
    public @Nullable Map<String, Object> uploadError;

    /** Whether the form shows its own heading. */
    public boolean titled = true;

    /** Whether the page answers a post that was made without scripts. */
    public boolean posted;

    /** The flags of the fields that the way to this page has emptied, so that the last step asks for them again. */
    public int emptied;

    /** Whether the page is only for reading: it has no buttons, and shows all its steps at once. */
    public boolean inert;

    /** The seed of what is shuffled, which stays the same for a whole visit. */
    public int order;

    final Map<FieldState, @Nullable String> waiting = new LinkedHashMap<>();

    /** Whether the script is drawing the page. */
    public boolean live;

    final Map<ElementState, String> upgraded = new LinkedHashMap<>();
    final Steps steps;
    final Errors errors;
    final Announcer announcer;
    final Map<FieldState, String> searches = new LinkedHashMap<>();
    final Map<FieldState, @Nullable String> truncated = new LinkedHashMap<>();

    /** That nothing was stored, and then what has changed since an earlier version of the form drew the page. */
    List<?> changes = new ArrayList<>();

    boolean busy;
    boolean succeeded;

    /** The request that failed last, for as long as the page tells of it. */
    public @Nullable Failure failure;

    @Nullable
    String question;

    @Nullable
    String token;

    private final Editor editor;
    private final ElementState root;
    private final Map<String, Object> tables;
    private final List<Object> written;
    private final @Nullable Template[] templates;

    private Map<ElementState, ElementState> changed = new LinkedHashMap<>();
    private @Nullable String focus;

    public Page(Editor editor, String prefix) {
        this.editor = editor;
        this.prefix = prefix;
        root = editor.state.root.element;
        tables = editor.state.plan.view;
        written = Values.list(tables.get("templates"));
        templates = new Template[written.size()];
        steps = new Steps(this, root);
        errors = new Errors(this, editor.state);
        announcer = new Announcer(this, root);
    }

    /** One element without the elements inside it. */
    public ViewNode render(ElementState element) {
        List<Object> view = Values.list(element == root ? tables.get("form") : element.node.view);
        announcer.watch(element);
        return template(view).fill(new Slots(this, element, view));
    }

    /** The elements inside a container, in the order in which they are drawn. */
    public List<ElementState> children(ElementState container) {
        return inOrder(container, container.children());
    }

    /** An element's children or options as this visit has them. A page for reading has the definition's order. */
    <T> List<T> inOrder(ElementState element, List<T> items) {
        List<Object> lots = element.node.lots;
        return inert || lots.isEmpty() ? items : Shuffle.apply(items, lots, order);
    }

    /** The id of an element's control, or of the element if it has none. */
    public String id(ElementState element) {
        return prefix + "-" + element.id();
    }

    /** One of the form's own words, by its key in the message files. */
    public String word(String key) {
        return Values.text(Values.map(tables.get("words")).get(key));
    }

    /** The theme's stylesheets, relative to the script. */
    public List<Object> styles() {
        return Values.list(tables.get("styles"));
    }

    /**
     * Does what a button asks.
     *
     * @param action the button's {@code _action}; anything unknown, such as "", is what Enter does
     * @return whether the data is to be sent now
     */
    public boolean act(String action) {
        if (busy || action.equals("refresh") || action.equals(SAVE)) {
            return false;
        }
        succeeded = false;
        failure = null;
        change(root);
        int colon = action.indexOf(':');
        ElementState next = steps.neighbour(1);
        if (colon > 0) {
            RowActions.apply(this, editor, action.substring(0, colon), action.substring(colon + 1));
        } else if (action.equals("back")) {
            errors.listed = new ArrayList<>();
            turnTo(steps.neighbour(-1));
        } else if (action.equals("submit") || (next == null && !action.equals("next"))) {
            return !show(findErrors(), null);
        } else if (!show(findErrors(), steps.current())) {
            turnTo(next);
        }
        return false;
    }

    /** Returns the state's errors, and those that the server would add for what is no part of the state. */
    private List<Map<String, Object>> findErrors() {
        List<Map<String, Object>> found = Results.errors(editor.state);
        if (uploadError != null) {
            found.add(uploadError);
        }
        if (token != null
                && root.scope.stored == null
                && Characters.trim(Values.text(captchaAnswer)).isEmpty()
                && errors.shownAt(null, true) != null) {
            found.add(Results.error("_captcha", new Violation("captcha", word("server.captcha.missing"))));
        }
        return found;
    }

    /** Shows errors, as maps with a path and a message, at their fields and in the summary. */
    public void reject(List<?> found) {
        busy(false);
        show(found, null);
    }

    /** Shows or withdraws what a rule that only the server can run says of a field. */
    public void remark(FieldState field, @Nullable String message) {
        ElementState element = errors.shownAt(field, false);
        if (element != null) {
            errors.reveal(element, false).remark = message;
            announcer.say(message);
        }
    }

    /** Says whether the server is being asked about a field. */
    public void waiting(FieldState field, boolean asked) {
        waiting.put(field, Slots.flag(asked));
        change(errors.shownAt(field, false));
    }

    /** Reveals the error of the control with this name, which has lost the focus. */
    public void leave(ElementState element, String name) {
        FieldState field = element.field;
        if (field != null && !field.field.is(Field.REPEAT) && name.startsWith(field.path())) {
            String message = errors.reveal(element, !name.equals(field.path())).message();
            if (message != null) {
                announcer.say(message);
            }
        }
    }

    /** Withdraws what no longer holds once a control has been edited. */
    public void edited(ElementState element) {
        errors.forget(element);
        announcer.say(null);
        if (succeeded) {
            succeeded = false;
            change(root);
        }
    }

    /** Records what a remote list was searched for, and whether the server has more options than it sent. */
    public void search(FieldState field, String text, boolean more) {
        searches.put(field, text);
        truncated.put(field, Slots.flag(more));
        change(field.element());
    }

    /** Puts a field's custom element in the place of its control. */
    public void upgrade(ElementState element) {
        upgraded.put(element, "");
        change(element);
    }

    public void captcha(String token, String question) {
        this.token = token;
        this.question = question;
        change(errors.shownAt(null, true));
    }

    public void busy(boolean sending) {
        busy = sending;
        announcer.say(sending ? word("ui.sending") : null);
    }

    /** Says that a request failed, or with null stops saying so. What was entered stays. */
    public void fail(@Nullable Failure failed) {
        failure = failed;
        succeeded = false;
        change(root);
        if (failed != null && !failed.lookup) {
            notify("-notice");
        }
    }

    /** Says that the form was sent. A new record's form gives way to the notice, and a stored one's stays. */
    public void succeed() {
        changes = new ArrayList<>();
        succeeded = true;
        failure = null;
        notify("-notice");
    }

    /** Says that the form has changed under the page. The notice stays until the form has been sent. */
    public void outdated(List<?> said) {
        changes = said;
        notify("-changes");
    }

    /** The current step's place among all steps, from 0. */
    public int step() {
        return Math.max(0, steps.all.indexOf(steps.current()));
    }

    public void step(int index) {
        steps.wanted = index;
        if (!steps.all.isEmpty()) {
            changeAll(root);
        }
    }

    /** Follows a link of the error summary to the control with this id. */
    public void open(String id) {
        for (Errors.Mark mark : errors.listed) {
            if (mark.element != null && id.equals(id(mark.element) + (mark.confirmation ? Field.CONFIRMATION : ""))) {
                reach(mark.element);
            }
        }
        focus = id;
    }

    /** The elements to render again. */
    public List<ElementState> takeChanged() {
        for (ElementState element : editor.takeTouched()) {
            change(element);
            if (steps.all.contains(element)) {
                changeAll(root);
            } else {
                announcer.compare(element);
            }
        }
        if (!errors.listed.isEmpty() && !changed.isEmpty()) {
            change(root);
        }
        List<ElementState> taken = new ArrayList<>();
        for (ElementState element : changed.values()) {
            if (element.scope.isAttached()) {
                taken.add(element);
            }
        }
        changed = new LinkedHashMap<>();
        return taken;
    }

    /** The id of what should now take the focus. */
    public @Nullable String takeFocus() {
        String taken = focus;
        focus = null;
        return taken;
    }

    Template template(List<Object> view) {
        int index = Values.integer(view.get(0), 0);
        Template template = templates[index];
        if (template == null) {
            template = new Template(written.get(index));
            templates[index] = template;
        }
        return template;
    }

    void change(@Nullable ElementState element) {
        if (element != null) {
            changed.put(element, element);
        }
    }

    void respond(String word, String focused) {
        tell(word("ui." + word), focused);
    }

    void tell(String news, String focused) {
        announcer.say(news);
        focus = focused;
    }

    private void notify(String part) {
        busy(false);
        change(root);
        focus = prefix + part;
    }

    /** Returns whether there was an error to show. */
    private boolean show(List<?> found, @Nullable ElementState step) {
        errors.list(found, step);
        change(root);
        if (errors.listed.isEmpty()) {
            return false;
        }
        reach(errors.listed.get(0).element);
        notify("-summary");
        return true;
    }

    private void reach(@Nullable ElementState element) {
        ElementState step = steps.of(element);
        if (steps.hides(step)) {
            turnTo(step);
        }
    }

    private void turnTo(@Nullable ElementState step) {
        if (step != null) {
            step(steps.all.indexOf(step));
            focus = id(step);
        }
    }

    /** The current step decides what the form, its steps and the elements beside them look like. */
    private void changeAll(ElementState element) {
        change(element);
        if (element.field == null && !steps.all.contains(element)) {
            for (ElementState child : element.children()) {
                changeAll(child);
            }
        }
    }
}
