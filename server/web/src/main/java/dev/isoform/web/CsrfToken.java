package dev.isoform.web;

/**
 * An application's token against cross-site request forgery. Isoform puts it into the pages, and the application checks it.
 *
 * @param headerName the header in which the element sends it, such as {@code X-CSRF-TOKEN}
 * @param parameterName the field in which a page without scripts posts it, such as {@code _csrf}
 * @param value the token
 */
public record CsrfToken(String headerName, String parameterName, String value) {}
