package dev.isoform.internal.compile.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Patterns for IP addresses, email addresses and URLs, in JavaScript's syntax with the flag u. */
final class Addresses {
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final String GROUP = "[\\da-fA-F]{1,4}";
    private static final String ATOM = "\\w!#$%&'*+/=?^`{|}~\\-";

    /** Everything beyond ASCII but controls, spaces and invisible marks. */
    private static final String WIDE =
            "\\u00a1-\\u167f\\u1681-\\u1fff\\u2010-\\u2027\\u2030-\\u205e\\u2070-\\u2fff\\u3001-\\ufefe\\uff00-\\u{10ffff}";

    private static final String SMTP_LENGTHS = "(?=.{1,254}$)(?=[^@]{1,64}@)";

    static final String IPV4 = "(?:" + OCTET + "\\.){3}" + OCTET;

    /** What HTML calls a valid email address. */
    static final String HTML_EMAIL = "[." + ATOM + "]+@" + label("") + "(?:\\." + label("") + ")*";

    /** What both HTML and the RFCs take. */
    static final String PLAIN_EMAIL = atoms("") + "@" + label("") + "(?:\\." + label("") + ")*";

    /** The registered schemes that take "//". Those that run script when followed are not among them. */
    static final List<String> SCHEMES =
            List.of(("http https ftp ftps sftp tftp ws wss file ssh git svn cvs rsync smb nfs afp"
                            + " telnet vnc irc irc6 ircs xmpp imap pop nntp news snews ldap ldaps dns dav dict gopher finger ipp ipps"
                            + " rtsp rtsps rtspu rtmp rtmfp mms sip sips snmp stun stuns turn turns udp coap coaps redis rediss"
                            + " mongodb s3 webcal feed mailto tel sms geo magnet market itms skype spotify steam teamspeak tg"
                            + " facetime callto bitcoin ed2k content resource smtp urn jar mvn jms rmi mumble ts3server ymsgr aim"
                            + " maps payto coap+tcp coaps+tcp ms-word ms-excel ms-powerpoint onenote android chrome chrome-extension moz view-source")
                    .split(" ", -1));

    private Addresses() {}

    /** The nine forms of RFC 3986: so many groups may stand before the "::" as are missing after it. */
    static String ipv6() {
        String last = "(?:" + GROUP + ":" + GROUP + "|" + IPV4 + ")";
        List<String> forms = new ArrayList<>(List.of("(?:" + GROUP + ":){6}" + last));
        for (int before = 0; before <= 7; before++) {
            String head = before == 0 ? "" : "(?:(?:" + GROUP + ":){0," + (before - 1) + "}" + GROUP + ")?";
            String tail = before == 7 ? "" : before == 6 ? GROUP : "(?:" + GROUP + ":){" + (5 - before) + "}" + last;
            forms.add(head + "::" + tail);
        }
        return "(?:" + String.join("|", forms) + ")";
    }

    /** One to 63 letters, digits and inner hyphens. */
    private static String label(String wide) {
        return "(?!-)[a-zA-Z0-9\\-" + wide + "]{1,63}(?<!-)";
    }

    private static String atoms(String wide) {
        return "[" + ATOM + wide + "]+(?:\\.[" + ATOM + wide + "]+)*";
    }

    private static String quoted(String wide) {
        return "\"(?:[ !#-\\[\\]-~" + wide + "]|\\\\[ -~])*\"";
    }

    private static String literal() {
        return "\\[(?:" + IPV4 + "|IPv6:[\\da-fA-F:.]{2,45})\\]";
    }

    /** RFC 5322 and 6531, without comments and folding. */
    static String rfcEmail() {
        String domain = label(WIDE) + "(?:\\." + label(WIDE) + ")*";
        return "(?:" + atoms(WIDE) + "|" + quoted(WIDE) + ")@(?:" + domain + "|" + literal() + ")";
    }

    /** An address that mail can reach: no quotes, a dot in its domain, and within SMTP's lengths. */
    static String strictEmail() {
        return SMTP_LENGTHS + atoms(WIDE) + "@" + label(WIDE) + "(?:\\." + label(WIDE) + ")+";
    }

    /** PHP's filter: within SMTP's lengths, and with an ASCII domain whose last part starts with a letter. */
    static String filterEmail(boolean unicode) {
        String domain = "(?:" + label("") + "\\.)+(?=[a-zA-Z])" + label("");
        return SMTP_LENGTHS + "(?:" + atoms(unicode ? WIDE : "") + "|(?![^@]* )" + quoted("") + ")@(?:" + domain + "|"
                + literal() + ")";
    }

    /** Laravel's: a listed scheme, "//", a host, and nothing that would have to be escaped. */
    static String url(List<String> schemes) {
        String names = schemes.stream().map(Addresses::anyCase).collect(Collectors.joining("|"));
        String user = "(?:[\\w.\\-" + WIDE + "]|%[\\da-fA-F]{2})+";
        String host = "(?:(?!\\.)[\\w.\\-" + WIDE + "]+|\\[" + ipv6() + "\\])";
        String safe = "\\w\\-.~!$&'()*+,;=:@/" + WIDE;
        return "(?:" + names + ")://(?:(?:" + user + ":)?" + user + "@)?" + host + "(?::\\d+)?" + part("/", safe)
                + part("\\?", safe + "?\\[\\]") + part("#", safe + "?");
    }

    private static String part(String lead, String safe) {
        return "(?:" + lead + "[" + safe + "]*(?:%[\\da-fA-F]{2}[" + safe + "]*)*)?";
    }

    /** HTML's: any absolute URL, where the web's own schemes need a host. */
    static String htmlUrl() {
        String web = Stream.of("http", "https", "ws", "wss", "ftp")
                .map(Addresses::anyCase)
                .collect(Collectors.joining("|", "(?:", "):"));
        // A name that ends in a number is read as an IPv4 address, which may leave out its middle.
        String name = "(?:[^\\0- #%/:<>?@\\[\\\\\\]^|\\x7f]|%[\\da-fA-F]{2})+(?<![./\\\\:@]\\d+\\.?)";
        String address = "(?:(?:0*" + OCTET + "\\.){3}0*" + OCTET + "|(?:" + OCTET + "\\.){0,2}\\d{1,10})\\.?";
        String host = "(?:" + name + "|" + address + "|\\[" + ipv6() + "\\])";
        String port = "(?::0*(?:\\d{0,4}|[1-5]\\d{4}|6[0-4]\\d{3}|65[0-4]\\d\\d|655[0-2]\\d|6553[0-5]))?";
        return web + "[/\\\\]*(?:[^/\\\\?#]*@)?" + host + port + "(?:[/\\\\?#].*)?|(?!" + web
                + ")[a-zA-Z][a-zA-Z\\d+.\\-]*:.*";
    }

    /** A pattern for a word in either case. */
    static String anyCase(String word) {
        return word.codePoints()
                .mapToObj(point -> "[" + Tests.literal(Character.toString(Character.toLowerCase(point)))
                        + Tests.literal(Character.toString(Character.toUpperCase(point))) + "]")
                .collect(Collectors.joining());
    }
}
