package dev.isoform.e2e.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Describes a declaration file with one line for each member, also of an object type inside another. So a member can be
 * added anywhere, and none can be removed or given another type.
 */
final class TypeScriptApi {
    private static final Pattern DECLARATION =
            Pattern.compile("(?:export (?:interface|type|function|const|class)|declare) \\w+");

    private TypeScriptApi() {}

    static Api of(String source) {
        Api api = new Api();
        String plain = source.replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("(?m)^}$", "};");
        for (String statement : statements(plain)) {
            Matcher head = DECLARATION.matcher(statement);
            if (head.lookingAt()) {
                add(api, head.group(), "", statement.substring(head.end()).strip());
            }
        }
        return api;
    }

    private static void add(Api api, String subject, String path, String statement) {
        int open = statement.indexOf('{');
        int close = statement.lastIndexOf('}');
        if (open < 0) {
            api.add(subject, path + statement);
            return;
        }
        api.add(subject, path + statement.substring(0, open + 1) + statement.substring(close));
        String name = statement.replaceFirst("^(?:interface )?(\\w*).*", "$1");
        String inner = name.isEmpty() || name.equals("extends") ? path : path + name + ".";
        statements(statement.substring(open + 1, close)).forEach(member -> add(api, subject, inner, member));
    }

    /** Splits at the semicolons outside braces, and evens out the layout. */
    private static List<String> statements(String text) {
        List<String> statements = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ';';
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (c == ';' && depth == 0) {
                statements.add(text.substring(start, at)
                        .strip()
                        .replaceAll("\\s+", " ")
                        .replace("( ", "(")
                        .replace(", )", ")"));
                start = at + 1;
            }
        }
        statements.removeIf(String::isEmpty);
        return statements;
    }
}
