package dev.isoform.web.internal.guard;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says which addresses count as one client. Whoever has one IPv6 address usually has its whole /64. */
final class ClientNetworks {
    private static final int NETWORK_BYTES = 8;

    /** The prefix under which NAT64 shows IPv4 clients, RFC 6052. */
    private static final String NAT64 = "0064ff9b0000000000000000";

    /** An IPv6 address, with or without brackets, a zone and a port. */
    private static final Pattern IPV6 = Pattern.compile("\\[?([0-9A-Fa-f:.]+)(?:%[^\\]]*)?(?:](?::[0-9]+)?)?");

    private ClientNetworks() {}

    /** The same text for all the addresses of one client. What is no address stands for itself. */
    static String of(String address) {
        int colon = address.indexOf(':');
        if (colon == address.lastIndexOf(':')) {
            return colon < 0 ? address : address.substring(0, colon);
        }
        Matcher ipv6 = IPV6.matcher(address);
        try {
            // In brackets it can only be a literal, so no name is looked up.
            return ipv6.matches() ? network(InetAddress.getByName("[" + ipv6.group(1) + "]")) : address;
        } catch (UnknownHostException malformed) {
            return address;
        }
    }

    /** The JDK gives an IPv4-mapped address as IPv4. */
    private static String network(InetAddress address) throws UnknownHostException {
        byte[] bytes = address.getAddress();
        if (bytes.length == 4) {
            return address.getHostAddress();
        }
        return HexFormat.of().formatHex(bytes).startsWith(NAT64)
                ? InetAddress.getByAddress(Arrays.copyOfRange(bytes, 12, 16)).getHostAddress()
                : HexFormat.of().formatHex(bytes, 0, NETWORK_BYTES) + "/64";
    }
}
