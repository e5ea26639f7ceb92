package cma.api.verdict;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** On a force model that a gravity field from real data needs. The verdict on a job without it says so. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface NeededForField {
    /** What it models, such as {@code ocean tides}. Models that name the same effect stand in for each other. */
    String effect();

    /** The order of magnitude of what its absence does to the coefficients that it changes most. */
    double size();

    /** Of its absence. That is only a note for a field whose formal errors all exceed the {@link #size()}. */
    Finding.Severity severity();

    /** The files that its table needs, such as {@code a model such as FES2004}; empty if it needs none. */
    String files() default "";
}
