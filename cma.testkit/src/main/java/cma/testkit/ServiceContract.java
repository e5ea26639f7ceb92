package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.service.Help;
import cma.api.service.Service;
import cma.api.service.ServiceName;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * What every service must do. A test extends the contract of its service's kind, and fills in the two abstract methods.
 *
 * @param <S> the kind of service
 * @param <O> its options
 */
public abstract class ServiceContract<S extends Service<O>, O extends Record> {
    /** The service under test. */
    protected abstract S service();

    /** The options to test it with. */
    protected abstract O options();

    @Test
    public void hasANameAndHelp() {
        Class<?> type = service().getClass();
        assertThat(Optional.ofNullable(type.getAnnotation(ServiceName.class))
                        .map(ServiceName::value)
                        .orElse(""))
                .as("@ServiceName of %s, in lower-case words joined by hyphens", type)
                .matches("[a-z][a-z0-9]*(-[a-z0-9]+)*");
        assertThat(Optional.ofNullable(type.getAnnotation(Help.class))
                        .map(Help::value)
                        .orElse(""))
                .as("@Help of %s", type)
                .isNotBlank();
    }

    @Test
    public void declaresItsOptions() {
        OptionRules.check(options().getClass());
    }
}
