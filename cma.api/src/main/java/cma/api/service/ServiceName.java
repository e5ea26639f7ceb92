package cma.api.service;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The name by which a job or a command finds this service. Of two with one name, the higher ranking wins. */
@ComponentPropertyType
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ServiceName {

    /** Makes the service property {@code cma.service.name}. */
    String PREFIX_ = "cma.";

    /** Lower-case words joined by hyphens. */
    String value();
}
