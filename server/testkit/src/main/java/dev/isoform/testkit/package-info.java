/**
 * JUnit tests for those who extend Isoform. Extend {@link dev.isoform.testkit.SubmissionStoreContract} to test a store
 * of your own.
 */
@NullMarked
package dev.isoform.testkit;

import org.jspecify.annotations.NullMarked;
