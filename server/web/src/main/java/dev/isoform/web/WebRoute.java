package dev.isoform.web;

import dev.isoform.annotation.Beta;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** One method and path, for a server that matches paths with a router of its own. See {@link IsoformWeb#routes}. */
@Beta
public interface WebRoute {

    /** The method, such as {@code POST}. */
    String method();

    /** The path with the prefix, in which <code>{name}</code> is one segment and {@code <name>} is all the rest. */
    String path();

    /**
     * Runs the guards and answers. An exception that is no refusal is left to the caller.
     *
     * @param pathParameters gives the decoded value of each name in {@link #path()}
     */
    void handle(WebRequest request, WebResponse response, UnaryOperator<String> pathParameters) throws IOException;
}
