/** The Spring Boot starter. With it on the class path, the forms in {@code classpath:forms/} are served. */
@NullMarked
package dev.isoform.spring;

import org.jspecify.annotations.NullMarked;
