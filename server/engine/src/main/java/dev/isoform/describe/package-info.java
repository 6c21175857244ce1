/** Describes a form's data as JSON Schema and its routes as OpenAPI, each as one caller may know of them. */
@NullMarked
package dev.isoform.describe;

import org.jspecify.annotations.NullMarked;
