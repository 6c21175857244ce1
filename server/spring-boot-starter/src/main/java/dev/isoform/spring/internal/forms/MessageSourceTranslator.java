package dev.isoform.spring.internal.forms;

import dev.isoform.spi.Translator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.StringUtils;

/**
 * Labels and messages from the application's {@link MessageSource}. That falls back to wider locales by itself, and so
 * would put its English text before a form's own German one. A text therefore counts only where it differs from the
 * next wider locale's.
 */
record MessageSourceTranslator(MessageSource source, Locale defaultLocale, Set<Locale> locales) implements Translator {
    private static final Pattern BUNDLE = Pattern.compile(".*?_([a-z]{2,3}(?:_[A-Z]\\w*)?)\\.(?:properties|xml)");

    /** Never a real text. As a default message it also turns off {@code useCodeAsDefaultMessage}. */
    private static final String MISSING = "\0";

    /** Empty if the context has only the placeholder that Spring makes when there are no messages. */
    static Optional<Translator> of(ApplicationContext context, Locale defaultLocale) {
        MessageSource source =
                context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class);
        boolean empty =
                source instanceof DelegatingMessageSource placeholder && placeholder.getParentMessageSource() == null;
        return empty
                ? Optional.empty()
                : Optional.of(
                        new MessageSourceTranslator(source, defaultLocale, localesOf(source, defaultLocale, context)));
    }

    /** Those with a bundle, or else a Hebrew browser would get English from right to left. Unknown if the texts are not in files. */
    private static Set<Locale> localesOf(MessageSource source, Locale defaultLocale, ResourcePatternResolver files) {
        if (!(source instanceof AbstractResourceBasedMessageSource bundles)) {
            return Set.of();
        }
        Set<Locale> found = new LinkedHashSet<>(List.of(defaultLocale));
        for (String name : bundles.getBasenameSet()) {
            String start = name.contains(":")
                    ? name
                    : ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX + name.replace('.', '/');
            try {
                for (Resource file : files.getResources(start + "_*")) {
                    Matcher bundle = BUNDLE.matcher(String.valueOf(file.getFilename()));
                    if (bundle.matches()) {
                        found.add(StringUtils.parseLocale(bundle.group(1)));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return found;
    }

    @Override
    public @Nullable String translate(String key, Locale locale) {
        String text = text(key, locale);
        Locale language = Locale.forLanguageTag(locale.getLanguage());
        if (text == null || locale.toLanguageTag().equals(defaultLocale.getLanguage())) {
            return text;
        }
        return text.equals(text(key, locale.equals(language) ? Locale.ROOT : language)) ? null : text;
    }

    private @Nullable String text(String key, Locale locale) {
        String text = source.getMessage(key, null, MISSING, locale);
        return MISSING.equals(text) ? null : text;
    }
}
