package dev.isoform.testkit;

import dev.isoform.annotation.Beta;

/**
 * A server that {@link WebHostContract} sends its requests to.
 *
 * @param port its port on 127.0.0.1
 * @param server stops it
 */
@Beta
public record RunningHost(int port, AutoCloseable server) {}
