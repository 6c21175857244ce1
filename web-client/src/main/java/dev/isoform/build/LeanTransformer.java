package dev.isoform.build;

import dev.isoform.internal.compile.lean.LeftOut;
import java.util.Set;
import java.util.stream.Stream;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;

/** Makes the lean script: each method that is left out throws, and TeaVM then drops whatever only those reached. */
public final class LeanTransformer implements ClassHolderTransformer {
    private static final String LEAN_SCRIPT = "dev.isoform.client.LeanScript";

    private final Set<String> leftOut = Set.copyOf(LeftOut.all());

    /** Fails for a name that no longer means anything, whose code would be back in the script unnoticed. */
    static void checkNames() throws ClassNotFoundException {
        for (String name : LeftOut.all()) {
            String[] parts = name.split("#", -1);
            Class<?> type = Class.forName(parts[0], false, LeanTransformer.class.getClassLoader());
            if (parts.length > 1
                    && Stream.of(type.getDeclaredMethods())
                            .noneMatch(method -> method.getName().equals(parts[1]))) {
                throw new IllegalStateException("LeftOut names " + name + ", which does not exist");
            }
        }
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            String name = type.getName() + "#" + method.getName();
            if (name.equals(LEAN_SCRIPT + "#isRunning")) {
                ProgramEmitter.create(method, context.getHierarchy())
                        .constant(1)
                        .returnValue();
            } else if (method.getProgram() != null
                    && !method.getName().equals("<clinit>")
                    && (leftOut.contains(type.getName()) || leftOut.contains(name))) {
                ProgramEmitter.create(method, context.getHierarchy())
                        .invoke(LEAN_SCRIPT, "missing", ValueType.parse(RuntimeException.class))
                        .raise();
            }
        }
    }
}
