package dev.isoform.spi;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Who a form is for: their identity and roles, and the language and theme that they ask for. It is immutable. */
public final class Caller {
    private static final Caller GUEST = new Caller(null, Set.of("guest"), List.of(), null);

    private final @Nullable String subject;
    private final Set<String> roles;
    private final List<Locale> locales;
    private final @Nullable String theme;

    private Caller(@Nullable String subject, Set<String> roles, List<Locale> locales, @Nullable String theme) {
        this.subject = subject;
        this.roles = roles;
        this.locales = locales;
        this.theme = theme;
    }

    /** Someone unknown, whose one role is {@code guest}. */
    public static Caller guest() {
        return GUEST;
    }

    /** Someone whom the application has identified. Take the roles from a session or a token, never a parameter. */
    public static Caller of(@Nullable String subject, Collection<String> roles) {
        return new Caller(subject, Collections.unmodifiableSet(new TreeSet<>(roles)), List.of(), null);
    }

    public static Caller of(@Nullable String subject, String... roles) {
        return of(subject, List.of(roles));
    }

    /** What identifies them; null for someone unknown. */
    public @Nullable String subject() {
        return subject;
    }

    public Set<String> roles() {
        return roles;
    }

    /** The locales that they ask for, best first. A plan takes the first that there are messages for. */
    public List<Locale> locales() {
        return locales;
    }

    /** The name of the theme that they ask for; null for the default. */
    public @Nullable String theme() {
        return theme;
    }

    /** A copy with one more role. */
    public Caller withRole(String role) {
        Set<String> more = new TreeSet<>(roles);
        more.add(role);
        return new Caller(subject, Collections.unmodifiableSet(more), locales, theme);
    }

    public Caller withLocale(Locale locale) {
        return withLocales(List.of(locale));
    }

    public Caller withLocales(List<Locale> wanted) {
        return new Caller(subject, roles, List.copyOf(wanted), theme);
    }

    public Caller withTheme(@Nullable String name) {
        return new Caller(subject, roles, locales, name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Caller caller
                && Objects.equals(subject, caller.subject)
                && roles.equals(caller.roles)
                && locales.equals(caller.locales)
                && Objects.equals(theme, caller.theme);
    }

    @Override
    public int hashCode() {
        return Objects.hash(subject, roles, locales, theme);
    }

    @Override
    public String toString() {
        return (subject == null ? "unknown" : subject) + " " + roles;
    }
}
