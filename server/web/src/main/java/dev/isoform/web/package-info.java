/** Every route, page and guard, with no framework. A server adapts its requests and hands them to {@link dev.isoform.web.IsoformWeb}. */
@NullMarked
package dev.isoform.web;

import org.jspecify.annotations.NullMarked;
