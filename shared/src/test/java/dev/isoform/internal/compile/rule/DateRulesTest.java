package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Trial.input;
import static dev.isoform.internal.compile.rule.Trial.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateRulesTest {
    @Test
    void aDateMustBeInTheCalendar() {
        for (Trial field : List.of(input("date"), text("date"))) {
            field.takes("2000-02-29", "0001-01-01", "12345-01-01")
                    .refuses("date", "1900-02-29", "2024-06-31", "2024-00-10", "0000-01-01", "2024-02", "today")
                    .refuses("date", "24-02-09", "2024--02-09", "2024:02:09", "-2024-02-09", "2024-02-09x");
        }
        input("month").takes("2024-12").refuses("month", "2024-13", "2024", "2024-02-01");
        input("week").takes("2015-W53", "2026-W53").refuses("week", "2016-W53", "2020-W00", "2020-05");
        input("time")
                .takes("23:59:59.999")
                .refuses("time", "24:00", "12:60", "23:59:60", "12", "12:", "12:0", "12:00Z");
        input("datetime-local").refuses("date", "2024-01-01", "2024-01-01T12", "2024-01-01T12:00Z");
    }

    @Test
    void aDateInAnotherSpellingIsTakenIfItHasOneReading() {
        input("date")
                .gives("'2024-02-29'", "2024/2/29", "20240229", "29.02.2024", "2/29/2024", "٢٠٢٤-٠٢-٢٩", "２０２４－２－２９")
                .gives("'2024-02-29'", "29 Feb 2024", "February 29th, 2024", "Thursday, 29 February 2024")
                .gives("'2024-03-03'", "3/3/2024");
        input("month").gives("'2024-02'", "2024-2", "02/2024", "Feb 2024");
        input("week").gives("'2024-W05'", "2024-w5", "2024W05");
        input("time").gives("'15:05'", "3:05 PM", "3.05 p.m.", "1505", "15.05").gives("'00:00'", "12 am", "12:00 AM");
        input("datetime-local").gives("'2024-02-29T15:05'", "2024-02-29 15:05", "29 Feb 2024 at 3:05 pm");
    }

    @Test
    void aPageKnowsTheWordsOfItsLanguage() {
        input("date").typedIn("de").gives("'2024-03-01'", "1. März 2024", "March 1, 2024");
        input("date").typedIn("fr").gives("'2024-08-01'", "1er août 2024");
        input("date").typedIn("es").gives("'2024-01-05'", "5 de enero de 2024");
        input("date").typedIn("ja").gives("'2024-02-09'", "2024年2月9日");
        input("date").typedIn("ar").gives("'2024-02-09'", "٩ فبراير ٢٠٢٤");
        text("date").typedIn("ja").gives("'2024-02-09'", "2024年2月9日");
        input("time").typedIn("de").gives("'14:30'", "14:30 Uhr");
        input("time").typedIn("ja").gives("'14:30'", "午後2時30分");
    }

    @Test
    void thePagesLocaleSettlesWhetherTheDayComesFirst() {
        input("date").typedIn("en-US").gives("'2024-02-03'", "2/3/2024", "2024-02-03");
        input("date").typedIn("en-GB").gives("'2024-03-02'", "2/3/2024");
        input("date").typedIn("ja").refuses("date", "2/3/2024");
        input("date").says("2/3/2024", """
                X is ambiguous: its day and month could be either way round. \
                Write the year first, such as 2025-12-31.""");
    }

    @Test
    void theDateRuleTakesATimeAndAZoneAsWell() {
        text("date")
                .gives("'2024-02-29T15:15'", "2024-02-29 3:15 PM")
                .gives("'2024-02-29T10:00Z'", "2024-02-29T10:00Z", "2024-02-29 10:00 UTC")
                .gives("'2024-02-29T10:00:00+05:00'", "2024-02-29T10:00:00+05", "Thu, 29 Feb 2024 10:00:00 GMT+0500")
                .refuses("date", "2024-02-29 13:15 PM", "2024-02-29 10", "2024-02-29 UTC", "2024-02-29T10:00+24:00");
        text("after:2024-03-01").takes("2024-02-29T23:30-01:00").refuses("after", "2024-03-01T00:30+01:00");
    }

    @Test
    void eachComparisonHasItsOwnSideOfTheLimit() {
        text("date|after:2024-02-29").takes("2024-03-01", "2024-02-29 00:01").refuses("after", "2024-02-29");
        text("after_or_equal:2024-02-29").takes("2024-02-29").refuses("after_or_equal", "2024-02-28");
        text("before:1 March 2024")
                .takes("2024-02-29")
                .refuses("before", "2024-03-01")
                .refuses("date", "soon");
        text("before_or_equal:03/01/2024").takes("2024-03-01").refuses("before_or_equal", "2024-03-02");
        text("date_equals:2024-02-29").takes("2024-02-29T00:00").refuses("date_equals", "2024-02-29T00:01");
    }

    @ParameterizedTest
    @CsvSource({
        "today, 2024-06-15",
        "Tomorrow, 2024-06-16",
        "yesterday, 2024-06-14",
        "+2 weeks, 2024-06-29",
        "today - 15 days, 2024-05-31",
        "next month, 2024-07-15",
        "last year, 2023-06-15",
        "18 years ago, 2006-06-15"
    })
    void aLimitMayBeCountedFromToday(String limit, String date) {
        input("date", "date_equals:" + limit).takes(date).says("2000-01-01", "X must be " + date + ".");
    }

    @Test
    void allOfTodayMayBeBeforeNowAndAfterIt() {
        input("datetime-local", "before:now").takes("2024-06-15T23:59").refuses("before", "2024-06-16T00:00");
        input("datetime-local", "after:now").takes("2024-06-15T00:01").refuses("after", "2024-06-14T23:59");
    }

    @Test
    void aLimitMayBeAnotherFieldInItsOwnFormat() {
        input("date", "after:start")
                .beside("start", text("date_format:d/m/Y"), "01/03/2024")
                .takes("2024-03-02")
                .says("2024-03-01", "X must be after START.");
        input("time", "after:start")
                .beside("start", input("time"), "09:00")
                .takes("09:00:01")
                .refuses("after", "09:00");
    }

    @Test
    void aFormattedDateIsComparedAsADateAndKeptAsWritten() {
        text("date_format:d/m/Y|after_or_equal:today")
                .gives("'31/12/2099'", "31/12/2099")
                .takes("15/06/2024", "01/07/2024")
                .refuses("after_or_equal", "14/06/2024", "31/01/2024")
                .refuses("date_format", "2099-12-31");
        text("date_format:H:i|before:09:30").takes("09:29").refuses("before", "09:30");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # format          | valid                     | invalid               | invalid
            Y-m-d             | 2024-02-29                | 2023-02-29            | 2024-2-9
            j.n.y             | 9.2.24                    | 09.02.24              | 30.2.24
            Ymd               | 20240229                  | 20240230              | 2024029
            m/Y               | 12/2024                   | 13/2024               | 1/2024
            H:i:s             | 23:59:59                  | 24:00:00              | 9:30:00
            G:i               | 9:30                      | 09:30                 | 9:60
            h:i A             | 12:00 AM                  | 13:00 PM              | 12:00 am
            g:ia              | 9:30pm                    | 0:30am                | 9:30
            H:i:s.v           | 09:30:15.123              | 09:30:15.12           | 09:30:15
            Y-m-d\\TH:i:sP    | 2024-02-29T10:00:00+01:00 | 2024-02-29T10:00:00Z  | 2024-02-29 10:00:00+01:00
            Y-m-d H:i T       | 2024-02-29 10:00 CET      | 2024-02-29 10:00      | 2024-02-30 10:00 UTC
            "F jS, Y"         | March 2nd, 2024           | March 2th, 2024       | march 2nd, 2024
            "D, d M Y"        | Thu, 29 Feb 2024          | Fri, 29 Feb 2024      | Thu, 29 February 2024
            Y年m月d日         | 2024年02月29日            | 2024-02-29            | 2024年02月30日
            Y-m-d,d/m/Y       | 29/02/2024                | 02/29/2024            | 29-02-2024
            """)
    void aFormatMustBeMetExactly(String format, String valid, String invalid, String alsoInvalid) {
        text("date_format:" + format).takes(valid).refuses("date_format", invalid, alsoInvalid);
    }
}
