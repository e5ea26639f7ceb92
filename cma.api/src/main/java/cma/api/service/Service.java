package cma.api.service;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * What every extension point has in common: a {@link ServiceName} and a record of options.
 *
 * <p>The record is the only declaration of the options. It feeds validation, help and the job's schema. A component
 * {@code meanPole} is the key {@code mean-pole}. Each carries {@link Help}, and may have these types:
 *
 * <ul>
 *   <li>{@code int}, {@code long}, {@code boolean}, {@code String}, {@code LocalDate}, {@code Epoch}, {@code Path};
 *   <li>{@code double}, which is a quantity if it carries {@link Unit};
 *   <li>an enum, whose constant {@code ZERO_TIDE} is written {@code "zero-tide"};
 *   <li>{@code InputFile}, {@code InputFiles} and {@code FormatChoice}, for data;
 *   <li>another record, which is a table;
 *   <li>{@code List<T>}, {@code Map<String, T>} and {@link PerAxis PerAxis&lt;T&gt;} of those;
 *   <li>{@code Optional<T>}, for a key that may be left out and has no {@link Default}.
 * </ul>
 *
 * <p>One instance of a service serves all jobs and threads, so it holds no state that changes.
 *
 * @param <O> the options; {@link NoOptions} if there are none
 */
@ConsumerType
public interface Service<O extends Record> {}
