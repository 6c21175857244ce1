package dev.isoform.engine.internal.function;

import dev.isoform.annotation.ExpressionFunction;
import dev.isoform.internal.compile.expr.FunctionDefinition;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import java.lang.System.Logger.Level;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One method that is marked {@link ExpressionFunction}. */
public final class UserFunction {
    /** One parameter. If it is required, the method is not called while its argument is empty. */
    public record Argument(FunctionType type, boolean required) {}

    private static final System.Logger LOG = System.getLogger(UserFunction.class.getName());

    public final Method method;
    public final String name;
    public final boolean serverOnly;
    public final List<Argument> arguments;
    public final FunctionType result;
    private final AtomicBoolean hasThrown = new AtomicBoolean();

    private UserFunction(Method method) {
        ExpressionFunction mark = method.getAnnotation(ExpressionFunction.class);
        this.method = method;
        name = mark.value().isEmpty() ? method.getName() : mark.value();
        serverOnly = mark.serverOnly();
        if (!Modifier.isStatic(method.getModifiers())
                || !Modifier.isPublic(method.getModifiers())
                || !isPublic(method.getDeclaringClass())) {
            throw fault("must be public and static, in a public class");
        }
        if (!name.matches("[\\p{L}_][\\p{L}\\p{N}_]*")) {
            throw fault("is named \"" + name + "\"; use letters, digits and _");
        }
        result = type("returns", method.getGenericReturnType());
        arguments = Stream.of(method.getParameters()).map(this::argument).toList();
    }

    /**
     * Returns the functions that a class declares, by name.
     *
     * @throws IllegalArgumentException if expressions cannot call one of them
     */
    public static List<UserFunction> allIn(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(ExpressionFunction.class))
                .map(UserFunction::new)
                .sorted(Comparator.comparing(function -> function.name))
                .toList();
    }

    private static boolean isPublic(@Nullable Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    private Argument argument(Parameter parameter) {
        FunctionType type = type("takes", parameter.getParameterizedType());
        boolean nullable = !parameter.getType().isPrimitive()
                && Stream.of(
                                parameter.getAnnotations(),
                                parameter.getAnnotatedType().getAnnotations())
                        .flatMap(Stream::of)
                        .map(Annotation::annotationType)
                        .anyMatch(mark -> mark.getSimpleName().equals("Nullable"));
        return new Argument(type, !nullable && type != FunctionType.FLAG && type != FunctionType.TEXTS);
    }

    private FunctionType type(String verb, Type java) {
        FunctionType type = FunctionType.of(java);
        if (type == null) {
            throw fault(verb + " " + java.getTypeName() + "; use " + FunctionType.NAMES);
        }
        return type;
    }

    private IllegalArgumentException fault(String cause) {
        return new IllegalArgumentException("the @ExpressionFunction " + this + " " + cause);
    }

    FunctionDefinition definition() {
        List<Object> constant = new ArrayList<>(List.of(name));
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).required()) {
                constant.add(Decimal.of(i));
            }
        }
        return new FunctionDefinition(
                name,
                arguments.size(),
                arguments.size(),
                Stream.of(method.getParameters()).map(Parameter::getName).collect(Collectors.joining(", ")),
                call -> Expr.reference(Op.CALL, constant, call.args().toArray(Expr[]::new)));
    }

    /** Does what the code that the Maven plugin generates does in the browser. */
    @Nullable
    Object call(List<@Nullable Object> values) {
        @Nullable Object[] converted = new Object[values.size()];
        for (int i = 0; i < converted.length; i++) {
            converted[i] = arguments.get(i).type().read(values.get(i));
            if (converted[i] == null && arguments.get(i).required()) {
                return null;
            }
        }
        try {
            return result.write(method.invoke(null, converted));
        } catch (InvocationTargetException thrown) {
            // Anyone can send the input that makes it throw, and must not be able to fill the log.
            LOG.log(
                    hasThrown.getAndSet(true) ? Level.DEBUG : Level.WARNING,
                    this + " threw, so its result is empty. Further failures are logged at DEBUG.",
                    thrown.getCause());
            return null;
        } catch (IllegalAccessException closed) {
            throw new IllegalStateException("cannot call " + this + "; export its package from its module", closed);
        }
    }

    @Override
    public String toString() {
        return method.getDeclaringClass().getName() + "." + method.getName();
    }
}
