package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.grading.Marking;

/**
 * Holds the reader to the rates that docs/architecture.md gives. No case is left out, so the few that fail count against
 * them. {@code -Dseeds=FIRST-LAST} measures other cases and prints each verdict's count.
 */
class HarshPropertyTest {
    private static final String SEEDS = System.getProperty("seeds", "0-149");

    @ParameterizedTest(name = "{0} slips")
    @CsvSource({"0, 96, 2", "1, 86, 7", "2, 74, 12", "3, 65, 18"})
    void mostWorkIsMarkedExactlyAndLittleWrongly(int slips, int leastExact, int mostWrong) {
        long[] range = Stream.of(SEEDS.split("-")).mapToLong(Long::parseLong).toArray();
        Map<HarshCase.Verdict, List<Long>> seeds = LongStream.rangeClosed(range[0], range[1])
                .parallel()
                .boxed()
                .collect(Collectors.groupingBy(seed -> verdict(seed, slips), TreeMap::new, Collectors.toList()));
        if (System.getProperty("seeds") != null) {
            seeds.forEach((verdict, some) -> System.out.println(slips + " slips: " + verdict + " " + some.size()));
        }
        ToIntFunction<HarshCase.Verdict> count =
                verdict -> seeds.getOrDefault(verdict, List.of()).size();
        long cases = range[1] - range[0] + 1;
        assertThat(100L * count.applyAsInt(HarshCase.Verdict.EXACT))
                .as("%s", seeds)
                .isGreaterThanOrEqualTo(leastExact * cases);
        assertThat(100L
                        * (count.applyAsInt(HarshCase.Verdict.FALSE_ERROR)
                                + count.applyAsInt(HarshCase.Verdict.SLIP_MISSED)))
                .as("%s", seeds)
                .isLessThanOrEqualTo(mostWrong * cases);
    }

    private static HarshCase.Verdict verdict(long seed, int slips) {
        HarshCase harsh = new HarshCase(seed, slips);
        return harsh.judge(Marking.mark(harsh.problem(), harsh.book()));
    }
}
