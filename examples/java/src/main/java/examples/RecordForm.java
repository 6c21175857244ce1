package examples;

import dev.isoform.bind.Binder;
import dev.isoform.engine.Isoform;
import dev.isoform.hydrate.Rules;
import dev.isoform.javalin.IsoformPlugin;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.SubmitHandler;
import io.javalin.Javalin;
import java.util.List;
import java.util.function.Consumer;

/** From a record to a form in the browser, and back to the record. Open http://127.0.0.1:8080/forms/booking. */
public final class RecordForm {
    public enum Room {
        SINGLE,
        DOUBLE
    }

    public record Guest(
            @Rules("required") String name, @Rules("min:18") int age) {}

    public record Booking(
            @Rules("required|email") String email,
            @Rules("required") Room room,
            @Rules("required|max:2") List<Guest> guests) {}

    private RecordForm() {}

    public static Javalin serve(int port, Consumer<Booking> hotel) {
        Binder<Booking> binder = Binder.of(Booking.class);
        SubmitHandler handler = sent -> hotel.accept(binder.bind(sent.verdict()).orThrow(RefusedException::invalid));
        IsoformPlugin forms = new IsoformPlugin(Isoform.of(binder.definitions()), options -> options.onSubmit(handler));
        return Javalin.create(config -> config.registerPlugin(forms)).start("127.0.0.1", port);
    }

    public static void main(String[] arguments) {
        serve(8080, System.out::println);
    }
}
