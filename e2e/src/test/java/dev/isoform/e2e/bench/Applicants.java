package dev.isoform.e2e.bench;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The form of the server's benchmarks, with 20 fields, and data for it. */
final class Applicants {
    static final int FIELDS = 20;

    private static final String DEFINITION = """
            name: NAME
            useSegment: NAME
            labels: {heading: The form NAME}
            segments:
              - name: NAME
                objects:
                  - {name: firstName, validation: "required|max:60"}
                  - {name: lastName, validation: "required|max:60"}
                  - {name: email, presentation: email, validation: "required|email"}
                  - {name: phone, presentation: tel, validation: {pattern: "[+0-9 ]{7,20}"}}
                  - {name: website, presentation: url, validation: url}
                  - {name: born, presentation: date, validation: "required|before:today"}
                  - {name: street, validation: "required|max:100"}
                  - {name: city, validation: "required|max:60"}
                  - {name: postcode, validation: "required|digits:5"}
                  - {name: country, presentation: select, population: {list: [DE, FR, ES, JP]}, validation: required}
                  - {name: company, validation: "max:100"}
                  - {name: vatId, validation: "required|alpha_num|between:8,14"}
                  - {name: seats, presentation: number, validation: "required|integer|between:1,500"}
                  - {name: budget, presentation: number, store: "decimal|size:10,2", validation: "min:0"}
                  - {name: plan, presentation: radio, population: {list: [free, team, large]}, validation: required}
                  - {name: topics, presentation: checkbox, population: {list: [news, events, offers]}}
                  - {name: start, presentation: date}
                  - {name: username, validation: "required|alpha_dash|between:3,20"}
                  - {name: message, presentation: textarea, validation: "max:2000"}
                  - {name: terms, presentation: checkbox, validation: accepted}
            elements: [firstName, lastName, email, phone, website, born, street, city, postcode, country, company,
              {object: vatId, when: "country in ['DE', 'FR']"},
              seats, budget, plan, topics, start, username, message, terms]
            """;

    private Applicants() {}

    /** A schema and a form, both of this name. */
    static String definition(String name) {
        return DEFINITION.replace("NAME", name);
    }

    static Map<String, Object> valid(int number) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("firstName", "Zoë");
        data.put("lastName", "Müller");
        data.put("email", "zoe" + number + "@example.com");
        data.put("phone", "+49 30 123456");
        data.put("website", "https://example.com/zoe");
        data.put("born", "1985-04-12");
        data.put("street", "Lindenstraße " + number);
        data.put("city", "Berlin");
        data.put("postcode", "10969");
        data.put("country", "DE");
        data.put("company", "Example GmbH");
        data.put("vatId", "DE123456789");
        data.put("seats", new BigDecimal(25));
        data.put("budget", new BigDecimal("1250.75"));
        data.put("plan", "team");
        data.put("topics", List.of("news", "events"));
        data.put("start", "2031-01-15");
        data.put("username", "zoe-" + number);
        data.put("message", "We would like to start with one team, and add the others in spring.");
        data.put("terms", true);
        return data;
    }

    /** Values that break one rule each. */
    static Map<String, Object> mistakes() {
        return Map.of("lastName", "", "email", "zoe@", "postcode", "109", "seats", 900, "plan", "gold");
    }
}
