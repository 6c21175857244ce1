package dev.isoform.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeout ends a server that starts where it should have refused to. */
@Timeout(120)
class WrongCallTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            serv                                   | unknown command "serv"; did you mean "serve"?
            frobnicate                             | the commands are demo, serve, check
            serve                                  | missing required parameter: 'DIR'; see "isoform serve --help"
            serve nowhere                          | there is no file or folder "nowhere"
            SERVE --prot 1                         | unknown option "--prot"; did you mean "--port"?
            SERVE more                             | one argument too many: "more"
            serve FORMS --port eighty              | invalid value for option '--port'
            serve FORMS DATA --port 70000          | --port takes a number from 0 to 65535, not 70000
            SERVE --rate-limit -1                  | --rate-limit takes 0 or more, not -1
            SERVE --host=                          | --host takes an address
            SERVE --prefix a?b                     | --prefix: "a?b" is not a plain path
            SERVE --allow-origin *                 | --allow-origin: "*" is not an origin
            SERVE --db postgres://a:hunter2@b/c    | --db: that is not a JDBC URL of PostgreSQL
            SERVE jdbc:postgresql:c?password=hunter2 | one argument too many: "jdbc:..."
            SERVE --jwks nowhere.json              | cannot read the key set of --jwks
            serve FORMS --data FORMS/note.yaml     | a file is in the way; name a writable folder with --data
            demo --host 127.0.0.1                  | unknown option "--host"
            check                                  | missing required parameter: 'PATH'
            check FORMS nowhere                    | there is no file or folder "nowhere"
            validate FORMS                         | missing required parameter: 'FORM'
            validate FORMS noet                    | unknown form "noet"; did you mean "note"?
            validate FORMS application             | choose one of guarded, note
            validate FORMS note nowhere.json       | cannot read nowhere.json: no such file or folder
            validate FORMS note FORMS              | cannot read
            validate FORMS note                    | standard input is empty
            validate FORMS note --locale de/CH     | --locale takes a language tag such as de or de-CH, not "de/CH"
            token                                  | missing required option: '--subject=S'
            token --subject a --expires soon       | --expires takes a time such as 90s
            token --subject a --role owner         | a token cannot grant the role owner
            format FORMS/note.yaml --to xml        | --to takes json or yaml, not "xml"
            format FORMS                           | is a folder; name one of its files
            format FORMS/messages/de.yaml          | holds translations; name a schema or a form
            render FORMS note --theme bootstrap    | unknown theme "bootstrap"
            """)
    void itExitsWith2AndOneLineThatSaysHowToMendIt(String call, String advice) {
        String[] words = call.replace("SERVE", "serve FORMS DATA --port=0").split(" ");
        for (int i = 0; i < words.length; i++) {
            words[i] = words[i].equals("DATA") ? "--data=" + folder : words[i].replace("FORMS", "" + Server.FORMS);
        }

        Run run = Run.of((Object[]) words);

        assertThat(run.complaint()).contains(advice).doesNotContain("hunter2");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void noCommandAtAllListsThem() {
        assertThat(Run.of().complaint()).startsWith("name a command; the commands are demo, serve, check");
    }

    @Test
    void aPortThatIsInUseIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(Run.of("serve", Server.FORMS, "--data", folder, "--port", taken.getLocalPort())
                            .complaint())
                    .startsWith("port " + taken.getLocalPort() + " is in use; choose another with --port");
        }
    }

    @Test
    void aDatabaseFileThatIsNoneIsNamedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("isoform.db"), "not a database ".repeat(100));

        assertThat(Run.of("serve", Server.FORMS, "--data", folder, "--port=0").complaint())
                .startsWith("--data: cannot open the database " + file);
        assertThat(file).hasContent("not a database ".repeat(100));
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "serve", "check", "validate", "token", "format", "render", "export"})
    void eachCommandHasHelpAndTheManualNamesAllItsOptions(String command) throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("isoform.root"), "docs/commands.md"));

        Run help = Run.of(command, "--help");

        assertThat(help.exitCode()).isZero();
        assertThat(help.out()).startsWith("Usage: isoform " + command);
        assertThat(Run.of("help", command)).isEqualTo(help);
        assertThat(Run.of("--help").out()).contains("\n  " + command + " ");
        assertThat(manual)
                .contains(Pattern.compile("--[a-z-]+")
                        .matcher(help.out())
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }
}
