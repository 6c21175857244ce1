/** Small programs that embed Isoform. Each runs as it is: {@code java -cp server/app/target/isoform.jar FILE}. */
@NullMarked
package examples;

import org.jspecify.annotations.NullMarked;
