package dev.isoform.hydrate.internal.data;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;

/** What {@code @Email} asks of an address beyond the syntax that the rule {@code email} checks. */
public final class MailLimits {
    private static final int LONGEST_LOCAL_PART = 64;
    private static final int LONGEST_DOMAIN = 255;
    private static final String IPV6 = "[IPv6:";

    private MailLimits() {}

    public static boolean allow(String address) {
        int at = address.lastIndexOf('@');
        if (at < 0 || at > LONGEST_LOCAL_PART || address.startsWith("\"\"")) {
            return false;
        }
        if (address.startsWith("[", at + 1)) {
            return isIpAddress(address.substring(at + 1));
        }
        for (int i = at; i < address.length(); i++) {
            if (address.charAt(i) > '~') {
                return fitsAsAscii(address.substring(at + 1));
            }
        }
        return address.length() - at - 1 <= LONGEST_DOMAIN;
    }

    private static boolean isIpAddress(String literal) {
        if (!literal.startsWith(IPV6)) {
            return literal.matches("\\[\\d{1,3}(\\.\\d{1,3}){3}]");
        }
        try {
            return new URI("//[" + literal.substring(IPV6.length())).getHost() != null;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static boolean fitsAsAscii(String domain) {
        try {
            return IDN.toASCII(domain).length() <= LONGEST_DOMAIN;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
