package dev.isoform.e2e.compatibility;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.sun.source.util.JavacTask;
import dev.isoform.annotation.Beta;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/**
 * Describes compiled types as the compiler shows them to a user's program. A type offers the members that it inherits
 * too, so moving one to a supertype is no break.
 */
final class JavaApi {
    private static final Pattern NOT_PUBLIC =
            Pattern.compile(".*\\.internal(\\..*)?|dev\\.isoform\\.(build|client)(\\..*)?");

    /** Type annotations, which only some compilers print, and the package that needs no import. */
    private static final Pattern NOISE = Pattern.compile("\\s?@[\\w.]+ (?=[\\[.])|@[\\w.]+ |java\\.lang\\.(?=[A-Z@])");

    private final Elements elements;
    private final Types types;

    JavaApi(List<Path> classPath) {
        String path = classPath.stream().map(Path::toString).collect(joining(File.pathSeparator));
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none", "-classpath", path), null, null);
        elements = task.getElements();
        types = task.getTypes();
    }

    /** Returns what a release of the classes in this folder promises: all that is public and not {@link Beta}. */
    Api promisedBy(Path classes) throws IOException {
        Api api = new Api();
        try (Stream<Path> files = Files.walk(classes)) {
            files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.matches("[\\w.]+(\\$[A-Z]\\w*)*\\.class"))
                    .map(name -> elements.getTypeElement(
                            name.replaceFirst("\\.class$", "").replace('$', '.')))
                    .filter(type -> isPublic(type) && !isBeta(type))
                    .forEach(type -> describe(type, part -> isPromised(part, type))
                            .forEach(line -> api.add(type.toString(), line)));
        }
        return api;
    }

    /** Returns all that the named types offer, including what is {@link Beta} or inherited. */
    Api offeredBy(Collection<String> names) {
        Api api = new Api();
        for (String name : names) {
            TypeElement type = elements.getTypeElement(name);
            if (type != null && isPublic(type)) {
                describe(type, part -> true).forEach(line -> api.add(name, line));
            }
        }
        return api;
    }

    /** What a type inherits from a public supertype follows from the line that names the supertype. */
    private boolean isPromised(Element part, TypeElement type) {
        Element owner = part.getEnclosingElement();
        return !isBeta(part)
                && (part instanceof TypeElement || owner.equals(type) || !isPublic(owner))
                && !part.toString().matches("toString\\(\\)|hashCode\\(\\)|equals\\(.*Object\\)");
    }

    private boolean isPublic(Element type) {
        return isVisible(type)
                && !NOT_PUBLIC.matcher(elements.getPackageOf(type).toString()).matches()
                && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
    }

    private static boolean isVisible(Element element) {
        return is(element, PUBLIC) || is(element, PROTECTED);
    }

    private static boolean isBeta(Element element) {
        return element != null && (element.getAnnotation(Beta.class) != null || isBeta(element.getEnclosingElement()));
    }

    private static boolean is(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    private List<String> describe(TypeElement type, Predicate<Element> wanted) {
        List<String> lines = new ArrayList<>();
        lines.add(kind(type));
        lines.addAll(cases(type));
        lines.addAll(usesOfAnnotation(type));
        boolean open = isOpen(type);
        if (open) {
            lines.add("can be extended");
        }
        if (elements.isFunctionalInterface(type)) {
            lines.add("can be a lambda");
        }
        Set<String> sorted = new TreeSet<>();
        addSupertypes(type.asType(), wanted, sorted);
        List<? extends Element> members = elements.getAllMembers(type);
        for (Element member : members) {
            boolean shown = is(member, PUBLIC) || (open && is(member, PROTECTED));
            if (shown && wanted.test(member)) {
                sorted.addAll(uses(type, member, open));
            }
            if (member instanceof ExecutableElement method && mustBeWritten(method, type, members, open)) {
                sorted.add(Api.REQUIRES + signature(type, method));
            }
        }
        lines.addAll(sorted);
        return lines.stream().map(JavaApi::tidy).toList();
    }

    private static String tidy(String line) {
        return NOISE.matcher(NOISE.matcher(line).replaceAll("")).replaceAll("").strip();
    }

    private static String kind(TypeElement type) {
        String kind = switch (type.getKind()) {
            case RECORD -> "record";
            case ENUM -> "enum";
            case INTERFACE -> "interface";
            case ANNOTATION_TYPE -> "annotation";
            default -> type.getNestingKind().isNested() && !is(type, STATIC) ? "inner class" : "class";
        };
        return (is(type, PUBLIC) ? "is a public " : "is a protected ") + kind + " " + variables(type);
    }

    /** What a switch or a pattern lists in full is one line, so that an addition is a break. */
    private List<String> cases(TypeElement type) {
        List<? extends TypeMirror> permitted = type.getPermittedSubclasses();
        if (type.getKind() == ElementKind.ENUM) {
            return List.of("has exactly the constants "
                    + list(type.getEnclosedElements().stream()
                            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)));
        } else if (type.getKind() == ElementKind.RECORD) {
            return List.of("has exactly the components "
                    + list(type.getRecordComponents().stream().map(Element::getSimpleName)));
        } else if (!permitted.isEmpty()
                && permitted.stream().map(types::asElement).allMatch(this::isPublic)) {
            return List.of("has exactly the subtypes "
                    + list(permitted.stream().map(TypeMirror::toString).sorted()));
        }
        return List.of();
    }

    private static List<String> usesOfAnnotation(TypeElement type) {
        List<String> lines = new ArrayList<>();
        Retention retention = type.getAnnotation(Retention.class);
        if (retention != null) {
            lines.add("has the retention " + retention.value());
        }
        Target target = type.getAnnotation(Target.class);
        if (target != null) {
            Stream.of(target.value()).forEach(place -> lines.add("can annotate a " + place));
        }
        return lines;
    }

    private static boolean isOpen(TypeElement type) {
        return !is(type, FINAL)
                && !is(type, SEALED)
                && (type.getKind() == ElementKind.INTERFACE
                        || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                                .anyMatch(JavaApi::isVisible));
    }

    private void addSupertypes(TypeMirror type, Predicate<Element> wanted, Set<String> lines) {
        for (TypeMirror supertype : types.directSupertypes(type)) {
            Element element = types.asElement(supertype);
            boolean implied = element.toString().matches("java\\.lang\\.(Object|Record|Enum|annotation\\.Annotation)");
            if (!implied) {
                if (isPublic(element) && wanted.test(element)) {
                    lines.add("extends " + supertype);
                }
                addSupertypes(supertype, wanted, lines);
            }
        }
    }

    private List<String> uses(TypeElement type, Element member, boolean open) {
        List<String> lines = new ArrayList<>();
        if (member instanceof ExecutableElement method) {
            String signature = signature(type, method);
            boolean constructor = method.getKind() == ElementKind.CONSTRUCTOR;
            if (is(method, PUBLIC) && !(constructor && is(type, ABSTRACT))) {
                lines.add((constructor ? "new " : is(method, STATIC) ? "static " : "method ") + signature);
            }
            if (open && (constructor || !is(method, ABSTRACT))) {
                lines.add("inherits " + (is(method, STATIC) ? "static " : "") + signature);
            }
            if (open && !constructor && !is(method, STATIC) && !is(method, FINAL)) {
                lines.add("can override " + (is(method, PUBLIC) ? "" : "as protected ") + signature);
            }
        } else if (member.getKind() == ElementKind.FIELD) {
            String field = (is(member, STATIC) ? "static " : "") + (is(member, PUBLIC) ? "" : "protected ") + member
                    + ": " + types.asMemberOf((DeclaredType) type.asType(), member);
            lines.add("field " + field);
            if (!is(member, FINAL)) {
                lines.add("can assign " + field);
            }
        }
        return lines;
    }

    private boolean mustBeWritten(
            ExecutableElement method, TypeElement type, List<? extends Element> members, boolean open) {
        if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
            return method.getEnclosingElement().equals(type) && method.getDefaultValue() == null;
        }
        return open
                && is(method, ABSTRACT)
                && ElementFilter.methodsIn(members).stream()
                        .noneMatch(other -> !is(other, ABSTRACT) && elements.overrides(other, method, type));
    }

    /** The signature that source code sees, and the one that a class file links to where that is another. */
    private String signature(TypeElement type, ExecutableElement method) {
        ExecutableType seen = (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method);
        String parameters = list(seen.getParameterTypes().stream().map(JavaApi::asArray));
        String text = variables(method) + "("
                + (method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")";
        if (method.getKind() != ElementKind.CONSTRUCTOR) {
            text = method.getSimpleName() + text + ": " + seen.getReturnType();
        }
        String thrown = list(seen.getThrownTypes().stream()
                .filter(this::isChecked)
                .map(TypeMirror::toString)
                .sorted());
        String linked = tidy(types.erasure(method.asType()).toString());
        return text
                + (thrown.isEmpty() ? "" : " throws " + thrown)
                + (linked.equals(tidy(types.erasure(seen).toString())) ? "" : " linked as " + linked);
    }

    private static String asArray(TypeMirror type) {
        return tidy(type.toString()).replace("...", "[]");
    }

    private boolean isChecked(TypeMirror thrown) {
        return Stream.of("java.lang.RuntimeException", "java.lang.Error")
                .noneMatch(name ->
                        types.isSubtype(thrown, elements.getTypeElement(name).asType()));
    }

    private static String variables(Parameterizable generic) {
        String variables = list(generic.getTypeParameters().stream().map(variable -> {
            String bounds =
                    tidy(variable.getBounds().stream().map(TypeMirror::toString).collect(joining(" & ")));
            return bounds.isEmpty() || bounds.equals("Object") ? variable : variable + " extends " + bounds;
        }));
        return variables.isEmpty() ? "" : "<" + variables + ">";
    }

    private static String list(Stream<?> items) {
        return items.map(Object::toString).collect(joining(", "));
    }
}
