package dev.isoform.bind;

import static dev.isoform.bind.Forms.faults;
import static dev.isoform.bind.Forms.json;
import static dev.isoform.bind.Forms.plan;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Rendering;
import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Check;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Result;
import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.Secret;
import dev.isoform.model.Schema;
import dev.isoform.spi.Caller;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class BindingTest {
    record Task(@Rules("required") String title, BigDecimal cost) {}

    record Employee(
            @Rules("required") String name, @Rules("min:1") Integer salary, String grade, List<Task> tasks) {}

    private final Binder<Employee> binder = Binder.of(Employee.class);
    private final Employee ada = new Employee(
            "Ada", 7531, "A", List.of(new Task("plan", BigDecimal.ONE), new Task("build", BigDecimal.TEN)));

    private Plan planFor(String role) {
        Schema schema = binder.schema()
                .withObject("employee.salary", salary -> salary.withRoles("admin:write"))
                .withObject("employee.grade", grade -> grade.withRoles("*:view|admin:write"))
                .withObject("employee_tasks.cost", cost -> cost.withRoles("admin:write"));
        Isoform isoform = Isoform.of(Definitions.of(schema, binder.form()));
        return isoform.plan("employee", Caller.of("someone", role));
    }

    private Result<Employee> post(String role, String data, Employee employee) {
        Plan plan = planFor(role);
        Map<String, Object> posted = json(data);
        Verdict verdict = plan.validate(Input.of(posted).withStored(binder.stored(employee)));
        return binder.bind(verdict, employee);
    }

    record Stay(@Rules("min:2") int nights, @Rules("max:3") String code, List<Integer> rooms) {}

    private static Result<Stay> edited(String stored, String posted) {
        Isoform loose = Isoform.of(Definitions.parse("stay.yaml", """
                useSegment: stay
                segments: [{name: stay, objects: [nights, code, {name: rooms, presentation: textarea}]}]
                elements: [nights, code, rooms]
                """));
        return Binder.of(Stay.class)
                .bind(loose.plan("stay").validate(Input.of(json(posted)).withStored(json(stored))));
    }

    @Test
    void aStoredRecordsOldProblemStopsOnlyAChangeOfItsValue() {
        assertThat(edited("{'nights': '1'}", "{'code': 'abc'}").orThrow())
                .extracting(Stay::nights, Stay::code)
                .containsExactly(1, "abc");
        assertThat(edited("{'nights': '1'}", "{'nights': '0'}").problems())
                .extracting(Problem::path)
                .containsExactly("nights");
        assertThat(edited("{'nights': '1'}", "{'code': 'long'}").problems())
                .extracting(Problem::path)
                .containsExactly("code");
    }

    @Test
    void aStoredValueThatIsNotOfItsTypeIsNeverPassedOver() {
        assertThat(edited("{'nights': 'two'}", "{'code': 'abc'}").problems())
                .extracting(Problem::path)
                .containsExactly("nights");
        assertThat(edited("{'nights': '2', 'rooms': '1\\ntwo'}", "{'code': 'abc'}")
                        .problems())
                .extracting(Problem::path)
                .containsExactly("rooms");
    }

    @Test
    void anObjectFillsItsFormWithWhatTheRoleMaySee() {
        Plan plan = planFor("clerk");
        String html = plan.html(Rendering.create().withInput(binder.fill(ada)));
        Document page = Jsoup.parse(html);

        assertThat(page.select("input[name=name], input[name$=.title]").eachAttr("value"))
                .containsExactly("Ada", "plan", "build");
        assertThat(html).doesNotContain("7531", "salary", "cost");
    }

    @Test
    void onlyWhatTheRoleMayWriteIsWritten() {
        String data = "{'name': 'Bo', 'salary': 1, 'grade': null, 'tasks.0.cost': 0}";

        assertThat(post("clerk", data, ada).orThrow()).isEqualTo(new Employee("Bo", 7531, "A", ada.tasks()));
        assertThat(post("admin", data, ada).orThrow())
                .isEqualTo(new Employee(
                        "Bo",
                        1,
                        null,
                        List.of(new Task("plan", BigDecimal.ZERO), ada.tasks().get(1))));
        assertThat(binder.bind(planFor("clerk").validate(json("{'name': 'Bo', 'salary': 1, 'grade': 'Z'}")))
                        .orThrow())
                .isEqualTo(new Employee("Bo", null, null, List.of()));
    }

    @Test
    void aVerdictThatKnewNoRecordStillErasesNothingThatIsLocked() {
        assertThat(binder.bind(planFor("clerk").validate(Map.of("name", "Bo")), ada)
                        .orThrow())
                .isEqualTo(new Employee("Bo", 7531, "A", List.of()));
    }

    @Test
    void concealedValuesStayWithTheirRowsWhenRowsMove() {
        assertThat(post(
                                "clerk",
                                "{'tasks': [{'_id': null, 'title': 'new', 'cost': 5}, {'_id': 'item-1', 'title': 'ship'}]}",
                                ada)
                        .orThrow()
                        .tasks())
                .containsExactly(new Task("new", null), new Task("ship", BigDecimal.TEN));
    }

    @Test
    void anInvalidVerdictGivesItsErrors() {
        assertThat(faults(post("admin", "{'name': '', 'salary': 0}", ada).problems()))
                .containsExactly("name:required", "salary:min");
    }

    @Test
    void anOldProblemInAConcealedPropertyStopsNoSave() {
        assertThat(post("clerk", "{'name': 'Bo'}", new Employee("Ada", 0, null, List.of()))
                        .orThrow())
                .isEqualTo(new Employee("Bo", 0, null, List.of()));
    }

    @Test
    void aProblemThatTheCallerCannotFixIsNotNamed() {
        record Account(String name, @Rules("required") String owner) {}
        Binder<Account> accounts = Binder.of(Account.class).without("owner");

        assertThat(accounts.bind(plan(accounts).validate(Map.of("name", "Bo"))).problems())
                .containsExactly(new Problem(
                        "",
                        "elsewhere",
                        "This cannot be saved, because a value that you cannot change here is not valid."));
    }

    static class Stop {
        public String town;

        @JsonIgnore
        public long id;
    }

    static class Tour {
        public String name = "North";
        public List<Stop> stops = List.of(new Stop(), new Stop());
    }

    @Test
    void beansAreChangedInPlaceOrNotAtAll() {
        Hydrator hydrator = Hydrator.builder()
                .map(
                        Stop.class,
                        stop -> stop.check("town", Check.that(town -> !town.equals("Ys"), "sunk", "It has sunk.")))
                .build();
        Binder<Tour> tours = Binder.of(Tour.class, hydrator);
        Tour tour = new Tour();
        List<Stop> stops = tour.stops;
        Function<String, Result<Tour>> post = town -> tours.bind(
                plan(tours)
                        .validate(Input.of(json(
                                        "{'name': 'South', 'stops': [{'_id': 'item-1', 'town': 'Rye'}, {'_id': 'item-0', 'town': '"
                                                + town + "'}]}"))
                                .withStored(tours.stored(tour))),
                tour);

        assertThat(faults(post.apply("Ys").problems())).containsExactly("stops.1.town:sunk");
        assertThat(tour).usingRecursiveComparison().isEqualTo(new Tour());
        assertThat(post.apply("Ely").orThrow()).isSameAs(tour);
        assertThat(tour.stops)
                .containsExactly(stops.get(1), stops.get(0))
                .extracting(stop -> stop.town)
                .containsExactly("Rye", "Ely");
    }

    @Test
    void aSecretIsNeverFilledInAndIsKeptUnlessItIsTypedOver() {
        record Login(
                String name,

                @Secret @Rules("required|min:4|confirmed|hash")
                String password) {}
        Binder<Login> logins = Binder.of(
                Login.class,
                Hydrator.builder().strategy("hash", (data, scope) -> "#" + data).build());
        Plan plan = plan(logins);
        Login login = logins.bind(plan.validate(Map.of("password", "hunter2", "password_confirmation", "hunter2")))
                .orThrow();
        Function<String, Login> post = typed -> logins.bind(
                        plan.validate(Input.of(Map.of("name", "Ada", "password", typed, "password_confirmation", typed))
                                .asHtmlPost()
                                .withStored(logins.stored(login))),
                        login)
                .orThrow();

        assertThat(logins.stored(login) + plan.html(Rendering.create().withInput(logins.fill(login))))
                .doesNotContain("hunter2");
        assertThat(post.apply("")).isEqualTo(new Login("Ada", "#hunter2"));
        assertThat(post.apply("other")).isEqualTo(new Login("Ada", "#other"));
    }

    @Rules("shorthand:first last")
    record Name(String first, String last) {}

    @Test
    void whatThePostLeavesAsItWasIsNotWrittenAgain() {
        record Visit(
                Name name, LocalDateTime at, @Rules("mark") String note) {}
        Binder<Visit> visits = Binder.of(
                Visit.class,
                Hydrator.builder().strategy("mark", (data, scope) -> data + "!").build());
        Visit visit = new Visit(new Name("Ada", "King"), LocalDateTime.of(2030, 1, 2, 9, 30, 5, 123_456_789), "hi!");
        Map<String, Object> stored = visits.stored(visit);

        assertThat(stored)
                .isEqualTo(
                        json("{'name': {'first': 'Ada', 'last': 'King'}, 'at': '2030-01-02T09:30:05', 'note': 'hi!'}"));
        assertThat(visits.bind(plan(visits).validate(Input.of(stored).withStored(stored)), visit)
                        .orThrow())
                .isEqualTo(visit);
    }

    @Test
    void problemsDeepInAnObjectShowAtTheirFields() {
        record Badge(byte level, List<UUID> keys) {}
        record Holder(Badge badge, List<Badge> spares) {}
        record Card(Holder holder) {}
        Binder<Card> cards = Binder.of(Card.class);

        assertThat(faults(cards.bind(
                                plan(cards)
                                        .validate(
                                                json(
                                                        "{'holder': {'badge': {'level': 1, 'keys': ['x']}, 'spares': [{'level': 200}]}}")))
                        .problems()))
                .containsExactly("holder.badge.keys:invalid", "holder.spares.0.level:range");
    }

    @Test
    void aFormThatIsWrittenByHandBindsByItsNames() {
        record Profile(String name, String rank, Map<String, Integer> scores) {}
        Binder<Profile> profiles = Binder.of(Profile.class);
        Plan plan = Isoform.of(Definitions.parse("profile.yaml", """
                useSegment: user
                segments:
                  - {name: user, objects: [{name: name}, {name: terms, presentation: checkbox}]}
                  - {name: scores, objects: [{name: chess}, {name: go, roles: "*:view"}]}
                elements: [name, terms, scores.chess, scores.go]
                """)).plan("profile");
        Profile old = new Profile("Ada", "first", Map.of("chess", 1, "go", 2, "darts", 3));
        Input input = Input.of(json("{'name': 'Bo', 'terms': true, 'rank': 'x', 'scores': {'chess': '5', 'go': '9'}}"));

        assertThat(profiles.bind(plan.validate(input)).orThrow())
                .isEqualTo(new Profile("Bo", null, Map.of("chess", 5)));
        assertThat(profiles.bind(plan.validate(input.withStored(profiles.stored(old))), old)
                        .orThrow())
                .isEqualTo(new Profile("Bo", "first", Map.of("chess", 5, "go", 2, "darts", 3)));
    }
}
