/** Spring Security as the caller, the CSRF token and the login. */
@NullMarked
package dev.isoform.spring.internal.security;

import org.jspecify.annotations.NullMarked;
