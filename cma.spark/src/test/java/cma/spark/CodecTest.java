package cma.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.gravity.AbsentCoefficients;
import cma.api.service.OptionException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class CodecTest {
    private record Inner(String name, Optional<Double> value) {}

    private record Outer(
            List<Inner> list,
            Set<String> keys,
            Map<String, OptionalInt> map,
            Optional<Inner> none,
            int count,
            Class<?> type) {}

    private record Holder(Object value) {}

    @Test
    void carriesRecordsOptionalsAndViews() {
        Inner inner = new Inner("a", Optional.of(0.1));
        Outer outer = new Outer(
                List.of(inner, inner, inner).subList(0, 2),
                new TreeMap<>(Map.of("b", 1, "a", 2)).keySet(),
                Map.of("x", OptionalInt.of(3), "y", OptionalInt.empty()),
                Optional.empty(),
                7,
                Inner.class);
        Outer copy = Codec.decode(Codec.encode(outer), Outer.class);
        assertThat(copy).isEqualTo(outer).isNotSameAs(outer);
        assertThat(copy.keys()).containsExactly("a", "b");
        assertThat(Codec.decode(Codec.encode(new Inner[] {inner}), Inner[].class))
                .containsExactly(inner);
    }

    @Test
    void carriesWhatAFieldLacks() {
        Holder absent =
                new Holder(List.of(AbsentCoefficients.NONE, AbsentCoefficients.where(60, (n, m) -> n == 1 || m > 30)));
        assertThat(Codec.decode(Codec.encode(absent), Holder.class)).isEqualTo(absent);
    }

    @Test
    void keepsTheKindOfAFailure() {
        Holder copy =
                Codec.decode(Codec.encode(new Holder(new OptionException("degree", "is too high"))), Holder.class);
        assertThat(copy.value())
                .isInstanceOfSatisfying(
                        OptionException.class, e -> assertThat(e.key()).isEqualTo("degree"));
    }

    @Test
    void namesWhatIsNoPlainValue() {
        assertThatThrownBy(() -> Codec.encode(new Holder(Thread.currentThread())))
                .hasMessageContainingAll("java.lang.Thread", "no plain value");
    }
}
