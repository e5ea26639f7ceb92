package cma.spark.wire;

/** The roles of the files that an executor gets. No two files have the same name. */
public final class ExecutorFiles {
    /** Felix, the native libraries and the launcher. */
    public static final String CLASS_PATH = "class-path";

    /** In the order of their start, which decides between services of equal ranking. */
    public static final String BUNDLES = "bundles";

    /** One file, with the framework's properties. */
    public static final String PROPERTIES = "properties";

    private ExecutorFiles() {}
}
