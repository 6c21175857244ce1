package dev.isoform.jdbc.internal.transaction;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A transaction's connection as a handler gets it: the handler cannot end the transaction. */
record LentConnection(Connection connection) implements InvocationHandler {

    static Connection of(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                LentConnection.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                new LentConnection(connection));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        Object first = arguments == null ? null : arguments[0];
        boolean endsTransaction = switch (method.getName()) {
            case "commit", "rollback" -> arguments == null;
            case "setAutoCommit" -> Boolean.TRUE.equals(first);
            default -> false;
        };
        if (endsTransaction) {
            throw new SQLException(
                    "a handler cannot call " + method.getName()
                            + "(), because Isoform ends this transaction; return to commit, or throw to roll back",
                    "2D000");
        }
        try {
            return switch (method.getName()) {
                case "close" -> null;
                case "equals" -> proxy == first;
                default -> method.invoke(connection, arguments);
            };
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
