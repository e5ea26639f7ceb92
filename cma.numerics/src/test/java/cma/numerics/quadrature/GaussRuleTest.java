package cma.numerics.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussRuleTest {

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.137, 0.5, 1})
    void integratesACosineOnceAndTwice(double tau) {
        GaussRule rule = GaussRule.of(25);
        double omega = 9;
        double once = 0;
        double twice = 0;
        for (int j = 0; j < rule.size(); j++) {
            once += rule.integral(tau)[j] * Math.cos(omega * rule.node(j));
            twice += rule.doubleIntegral(tau)[j] * Math.cos(omega * rule.node(j));
        }
        assertThat(once).isCloseTo(Math.sin(omega * tau) / omega, within(1e-15));
        assertThat(twice).isCloseTo((1 - Math.cos(omega * tau)) / (omega * omega), within(1e-15));
    }
}
