package cma.api.service;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes an option a quantity. The user writes it in any unit of the same dimension; the service gets it in this one. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Unit {

    /** An SI unit without prefix: {@code m}, {@code s}, {@code m/s}, {@code m/s2}, {@code rad}, {@code kg}, {@code m2}. */
    String value();
}
