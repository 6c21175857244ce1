package dev.isoform.web;

import dev.isoform.annotation.Beta;

/**
 * A form for a page of the application's own. Both parts are HTML, to be put in without escaping.
 *
 * @param head the tags that load the theme's stylesheets and the script; a page with several forms needs them once
 * @param body the {@code <iso-form>} element with the whole form in it, but for its heading
 */
@Beta
public record FormMarkup(String head, String body) {}
