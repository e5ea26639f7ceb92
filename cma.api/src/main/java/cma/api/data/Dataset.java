package cma.api.data;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** The content of a data file. Immutable: nobody changes the arrays that one hands out. */
@ConsumerType
public interface Dataset {

    /**
     * What {@code inspect} shows, in order: strings, numbers, booleans and lists of them, under keys such as {@code
     * tide-system}. The first key is {@code content}, a few words. A time series gives {@code records}, {@code start} and
     * {@code end}; a field gives {@code degree}.
     */
    Map<String, Object> summary();
}
