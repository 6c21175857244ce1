package dev.isoform.theme.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Guesses HTML's {@code autocomplete} token from a field's type and name. */
final class Autofill {
    /** On each line a token, and then the names that mean it. */
    private static final Map<String, String> BY_NAME = table("""
            name name fullname legalname
            given-name firstname givenname forename
            additional-name middlename
            family-name lastname familyname surname
            honorific-prefix salutation
            nickname nickname
            username username login
            email email emailaddress mail
            tel tel phone phonenumber telephone mobile
            url website homepage
            organization organization organisation company companyname businessname employer
            organization-title jobtitle
            street-address address streetaddress
            address-line1 street address1 addressline1
            address-line2 address2 addressline2
            address-level2 city town
            address-level1 state province county
            postal-code postal postalcode postcode zip zipcode
            country-name country
            bday birthday birthdate dateofbirth dob born
            one-time-code otp verificationcode
            """);

    /** What may stand before a name that is still about the person who fills in the form. */
    private static final Pattern OWN =
            Pattern.compile("^(your|my|primary|contact|customer|applicant|user(?!name$)|home|billing|shipping)");

    private static final Pattern OTHER =
            Pattern.compile("^(second|partner|spouse|friend|guest|child|recipient|referee|emergency)");

    private Autofill() {}

    /** Null when nothing fits. The browser knows only its user, so nothing is guessed in a row. */
    static @Nullable String guess(String type, String name, boolean inRow) {
        String word = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        if (type.equals("password")) {
            return word.matches("(current|old|login).*") ? "current-password" : "new-password";
        }
        if (inRow || OTHER.matcher(word).find()) {
            return null;
        }
        if (type.equals("email") || type.equals("tel")) {
            return type;
        }
        String token = BY_NAME.get(OWN.matcher(word).replaceFirst(""));
        if (token == null) {
            return null;
        }
        return switch (type) {
            case "text" -> token.equals("street-address") ? "address-line1" : token;
            case "textarea" -> token.equals("street-address") ? token : null;
            case "select" -> token.startsWith("address-level") || token.equals("country-name") ? token : null;
            case "date" -> token.equals("bday") ? token : null;
            case "url" -> token.equals("url") ? token : null;
            default -> null;
        };
    }

    private static Map<String, String> table(String lines) {
        Map<String, String> table = new HashMap<>();
        lines.lines().map(line -> line.split(" ", -1)).forEach(words -> {
            for (int i = 1; i < words.length; i++) {
                table.put(words[i], words[0]);
            }
        });
        return Map.copyOf(table);
    }
}
