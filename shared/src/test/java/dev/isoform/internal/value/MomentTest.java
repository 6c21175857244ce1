package dev.isoform.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** java.time is the reference. */
class MomentTest {
    private final Random random = new Random(2);

    private LocalDate anyDay() {
        return LocalDate.of(200 + random.nextInt(9600), 1, 1).plusDays(random.nextInt(366));
    }

    @Test
    void everyDayOfFourCenturiesExistsAndNoOther() {
        for (YearMonth month = YearMonth.of(1800, 1); month.getYear() < 2200; month = month.plusMonths(1)) {
            LocalDate last = month.atEndOfMonth();

            assertThat(Moment.iso(month + "-01").day()).isEqualTo(month.atDay(1).toEpochDay());
            assertThat(Moment.iso(last.toString()).day()).isEqualTo(last.toEpochDay());
            assertThat(Moment.iso(month + "-" + (last.getDayOfMonth() + 1))).isNull();
            assertThat(Moment.iso(month.toString()).month())
                    .isEqualTo(YearMonth.of(1970, 1).until(month, ChronoUnit.MONTHS));
        }
    }

    @Test
    void eachYearHasItsIsoWeeks() {
        for (int year = 1; year <= 2400; year++) {
            LocalDate inLastWeek = LocalDate.of(year, 12, 28);
            int last = inLastWeek.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            String prefix = String.format(Locale.ROOT, "%04d-W", year);

            assertThat(Moment.iso(prefix + last).day())
                    .isEqualTo(inLastWeek.with(DayOfWeek.MONDAY).toEpochDay());
            assertThat(Moment.iso(prefix + (last + 1))).isNull();
        }
    }

    @Test
    void anInstantIsWrittenBackAndCountedAsJavaDoes() {
        for (int round = 0; round < 5000; round++) {
            OffsetDateTime instant = anyDay().atStartOfDay()
                    .plusMinutes(random.nextInt(1440))
                    .plusNanos(random.nextBoolean() ? 0 : random.nextLong(60_000_000_000L))
                    .atOffset(ZoneOffset.ofTotalSeconds((random.nextInt(97) - 48) * 900));
            Moment moment = Moment.iso(instant.toString());

            assertThat(moment).hasToString(instant.toString());
            assertThat(new BigDecimal(moment.seconds().toString()))
                    .isEqualByComparingTo(
                            BigDecimal.valueOf(instant.getNano(), 9).add(BigDecimal.valueOf(instant.toEpochSecond())));
        }
    }

    @Test
    void aShiftCarriesSurplusDaysIntoTheNextMonth() {
        for (int round = 0; round < 5000; round++) {
            LocalDate day = anyDay();
            int months = random.nextInt(2000) - 1000;
            int days = random.nextInt(60_000) - 30_000;
            LocalDate expected = day.withDayOfMonth(1).plusMonths(months).plusDays(day.getDayOfMonth() - 1L + days);

            assertThat(Moment.iso(day.toString()).shifted(months, days)).isEqualTo(expected.toString());
        }
    }

    @Test
    void aShiftOutOfTheCalendarHasNoAnswer() {
        Moment first = Moment.iso("0001-01-01");

        assertThat(first.shifted(0, -1)).isNull();
        assertThat(first.shifted(-5000, 0)).isNull();
        assertThat(first.shifted(0, -100_000)).isNull();
        assertThat(first.shifted(0, Integer.MAX_VALUE)).isNull();
    }
}
