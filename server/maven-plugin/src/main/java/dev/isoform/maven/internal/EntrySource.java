package dev.isoform.maven.internal;

import dev.isoform.engine.internal.function.UserFunction;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes the class that a module starts from. It does in the browser what {@link UserFunction} does on the server. */
final class EntrySource {
    static final String NAME = "IsoformFunctions";

    private EntrySource() {}

    static String of(List<UserFunction> functions) throws IOException {
        StringBuilder cases = new StringBuilder();
        functions.forEach(function -> cases.append(call(function).indent(8)));
        try (InputStream template = EntrySource.class.getResourceAsStream(NAME + ".java.txt")) {
            return new String(template.readAllBytes(), StandardCharsets.UTF_8).formatted(cases);
        }
    }

    private static String call(UserFunction function) {
        StringBuilder body = new StringBuilder();
        List<String> arguments = new ArrayList<>();
        Class<?>[] types = function.method.getParameterTypes();
        for (int i = 0; i < types.length; i++) {
            UserFunction.Argument argument = function.arguments.get(i);
            body.append("var a%s = FunctionValues.%s(values.get(%1$s));\n".formatted(i, argument.type().reader));
            if (argument.required()) {
                body.append("if (a%s == null) return null;\n".formatted(i));
            }
            // The cast picks the marked method from among its overloads.
            arguments.add((types[i].isPrimitive() ? "(" + types[i] + ") a" : "a") + i);
        }
        body.append("return FunctionValues.%s(%s.%s(%s));"
                .formatted(
                        function.result.writer(),
                        function.method.getDeclaringClass().getCanonicalName(),
                        function.method.getName(),
                        String.join(", ", arguments)));
        return "if (name.equals(\"" + function.name + "\")) {\n"
                + body.toString().indent(4) + "}";
    }
}
