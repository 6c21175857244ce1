package dev.isoform.bind;

import static dev.isoform.bind.Forms.edit;
import static dev.isoform.bind.Forms.faults;
import static dev.isoform.bind.Forms.patch;
import static dev.isoform.bind.Forms.plan;
import static dev.isoform.bind.Forms.submit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Problem;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Entities that Hibernate manages, with its lazy collections and proxies. */
class EntitiesTest {
    @MappedSuperclass
    public static class Row {
        @Id
        @GeneratedValue
        private Long id;

        @Version
        private int version;

        public Long getId() {
            return id;
        }

        public void setId(Long id) {
            this.id = id;
        }

        public int getVersion() {
            return version;
        }

        public void setVersion(int version) {
            this.version = version;
        }
    }

    @Embeddable
    public static class Address {
        public String city;
        public String zip;
    }

    @Entity(name = "Courier")
    public static class Courier extends Row {
        @NotBlank
        private String name;

        @Size(max = 9)
        @OneToMany
        public List<@Valid Item> lost = new ArrayList<>();

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }
    }

    @Entity(name = "Item")
    public static class Item extends Row {
        @NotNull
        @ManyToOne(fetch = FetchType.LAZY)
        public Parcel parcel;

        public String product;

        @Min(1)
        public int quantity = 1;
    }

    @Entity(name = "Parcel")
    public static class Parcel extends Row {
        public String note;
        public Address address;

        @CreationTimestamp
        public Instant created;

        @Valid
        @OneToOne(cascade = CascadeType.ALL, fetch = FetchType.LAZY)
        public Courier courier;

        @ElementCollection
        public Set<String> tags = new HashSet<>();

        @ElementCollection
        public Map<String, Integer> fees = new HashMap<>();

        @OrderBy("id")
        @OneToMany(mappedBy = "parcel", cascade = CascadeType.ALL, orphanRemoval = true)
        private List<@Valid Item> items = new ArrayList<>();

        private String status = "new";

        public List<Item> getItems() {
            return items;
        }

        public String getStatus() {
            return status;
        }

        @AssertTrue(message = "A parcel takes ten things.")
        boolean isLight() {
            return items.stream().mapToInt(item -> item.quantity).sum() <= 10;
        }
    }

    private static final Binder<Parcel> PARCELS = Binder.of(Parcel.class).without("courier.lost");
    private static SessionFactory database;
    private Long id;

    @BeforeAll
    static void open() {
        database = new Configuration()
                .addAnnotatedClasses(Parcel.class, Item.class, Courier.class)
                .setProperty("jakarta.persistence.jdbc.url", "jdbc:h2:mem:entities")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .setProperty("hibernate.generate_statistics", true)
                .buildSessionFactory();
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @BeforeEach
    void store() {
        Parcel parcel = submit(PARCELS, """
                {'id': 77, 'note': 'fragile', 'courier.name': 'Ada', 'tags': ['a'], 'fees': [{'key': 'post', 'value': 3}],
                 'items': [{'product': 'ink'}, {'product': 'pen', 'quantity': 2}]}""").orThrow();
        database.inTransaction(session -> session.persist(parcel));
        id = parcel.getId();
        database.getStatistics().clear();
    }

    private void inTransaction(Consumer<Parcel> work) {
        database.inTransaction(session -> work.accept(session.find(Parcel.class, id)));
    }

    private static long writes() {
        var counts = database.getStatistics();
        return counts.getEntityUpdateCount()
                + counts.getEntityInsertCount()
                + counts.getEntityDeleteCount()
                + counts.getCollectionUpdateCount()
                + counts.getCollectionRecreateCount();
    }

    public static class Invoice {
        public String note;

        @Column(updatable = false)
        public String author;

        @Column(insertable = false, updatable = false)
        public String total;
    }

    @Test
    void aColumnThatIsNotUpdatableIsSetOnceAndThenRefusesAChange() {
        Binder<Invoice> invoices = Binder.of(Invoice.class);
        Invoice invoice = submit(invoices, "{'author': 'Ada'}").orThrow();

        assertThat(plan(invoices).fields()).extracting(PlanField::path).containsExactly("note", "author");
        assertThat(patch(invoices, invoice, "{'author': 'Bo', 'note': 'x'}").problems())
                .containsExactly(
                        new Problem("author", "unchangeable", "Author cannot be changed once it has been saved."));
        assertThat(invoice.note).isNull();
        assertThat(Forms.edit(invoices, plan(invoices), invoice, Map.of("note", "y"))
                        .orThrow())
                .extracting(saved -> saved.author, saved -> saved.note)
                .containsExactly("Ada", "y");
    }

    @Test
    void whatTheDatabaseOrTheClassOwnsHasNoInput() {
        assertThat(plan(PARCELS).fields())
                .extracting(PlanField::path)
                .containsExactlyInAnyOrder(
                        "note",
                        "address.city",
                        "address.zip",
                        "courier.name",
                        "tags",
                        "fees",
                        "fees.*.key",
                        "fees.*.value",
                        "items",
                        "items.*.product",
                        "items.*.quantity");
        inTransaction(parcel -> patch(PARCELS, parcel, "{'id': 77, 'version': 9, 'status': 'paid', 'items.0.id': 78}")
                .orThrow());
        assertThat(writes()).isZero();
    }

    @Test
    void aFormCanShowTheIdAndStillNotWriteIt() {
        Form form = PARCELS.form().withElements(List.of(Element.field("id"), Element.field("note")));
        Plan plan = Isoform.of(Definitions.of(PARCELS.schema(), form)).plan("parcel");

        inTransaction(parcel -> {
            Verdict verdict = plan.validate(Input.of(Map.of("id", 77)).withStored(PARCELS.stored(parcel)));
            assertThat(verdict.data().get("id")).hasToString(id.toString());
            assertThat(PARCELS.bind(verdict, parcel).orThrow().getId()).isEqualTo(id);
        });
    }

    static class Book {
        @Id
        @NotBlank
        @JsonProperty(access = JsonProperty.Access.READ_WRITE)
        public String isbn;

        @NotNull
        @CreationTimestamp
        public Instant added;
    }

    @Test
    void aNaturalKeyCanAskForAnInputAndAGeneratedValueMayStillBeMissing() {
        assertThat(submit(Binder.of(Book.class), "{'isbn': '1'}").orThrow())
                .extracting("isbn", "added")
                .containsExactly("1", null);
    }

    @Test
    void aPageThatNobodyTouchedWritesNothing() {
        inTransaction(parcel -> edit(PARCELS, plan(PARCELS), parcel, Map.of()).orThrow());

        assertThat(writes()).isZero();
    }

    @Test
    void oneChangedRowIsOneUpdate() {
        inTransaction(parcel -> {
            List<Item> items = parcel.getItems();
            edit(PARCELS, plan(PARCELS), parcel, Map.of("items.1.quantity", "5"))
                    .orThrow();
            assertThat(parcel.getItems()).isSameAs(items);
        });

        assertThat(writes()).isOne();
        inTransaction(
                parcel -> assertThat(parcel.getItems()).extracting("quantity").containsExactly(1, 5));
    }

    @Test
    void rowsAreAddedToTheirParentAndOrphansRemoved() {
        inTransaction(parcel -> patch(PARCELS, parcel, """
                {'items': [{'_id': 'item-1'}, {'_id': null, 'product': 'nib'}], 'tags': ['b'], 'fees': []}""").orThrow());

        assertThat(database.getStatistics().getEntityDeleteCount()).isOne();
        inTransaction(parcel -> {
            assertThat(parcel.getItems()).extracting("product").containsExactly("pen", "nib");
            assertThat(parcel.tags).containsExactly("b");
            assertThat(parcel.fees).isEmpty();
        });
    }

    @Test
    void aLazyProxyIsReadAndWritten() {
        inTransaction(parcel -> {
            assertThat(PARCELS.stored(parcel).get("courier").toString()).contains("Ada");
            patch(PARCELS, parcel, "{'courier.name': 'Bo'}").orThrow();
        });

        database.inTransaction(session -> {
            Parcel proxy = session.getReference(Parcel.class, id);
            assertThat(patch(PARCELS, proxy, "{'items.0.quantity': 10}").valid())
                    .isFalse();
            assertThat(patch(PARCELS, proxy, "{'items': [{'_id': 'item-0'}]}").orThrow())
                    .isSameAs(proxy);
        });

        inTransaction(parcel -> {
            assertThat(parcel.courier.getName()).isEqualTo("Bo");
            assertThat(parcel.getItems()).hasSize(1);
        });
    }

    @Test
    void whatIsLeftOutIsNotLoadedSoADetachedEntityCanBeEdited() {
        Binder<Courier> couriers = Binder.of(Courier.class).without("lost");
        Courier courier = database.fromTransaction(session ->
                session.createQuery("from Courier", Courier.class).list().get(0));

        assertThat(patch(couriers, courier, "{'name': 'Cy'}").orThrow().getName())
                .isEqualTo("Cy");
    }

    @Test
    void aRefusedSaveLeavesNothingToFlush() {
        inTransaction(parcel ->
                assertThat(faults(patch(PARCELS, parcel, """
                {'note': 'heavy', 'courier.name': 'Bo', 'tags': [],
                 'items': [{'_id': 'item-1', 'quantity': 9}, {'_id': null, 'quantity': 9}]}""").problems())).containsExactly(":accepted"));

        inTransaction(parcel -> {
            assertThat(parcel.getVersion()).isZero();
            assertThat(parcel.courier.getName()).isEqualTo("Ada");
            assertThat(parcel.tags).containsExactly("a");
            assertThat(parcel.getItems()).extracting("quantity").containsExactly(1, 2);
        });
    }
}
