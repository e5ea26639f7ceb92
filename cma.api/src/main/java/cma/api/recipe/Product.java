package cma.api.recipe;

import cma.api.data.Dataset;

/**
 * Something that a job is made of, and what to tell a user who lacks it.
 *
 * @param key for {@code --json}, such as {@code ocean-tides}
 * @param content what its files hold
 * @param needed whether the job cannot run without it
 * @param effect of its lack, as a sentence
 * @param publisher which files to get, and from whom
 */
public record Product(
        String key, String title, Class<? extends Dataset> content, boolean needed, String effect, String publisher) {

    /** One paragraph for the user. */
    public String advice() {
        return title + (needed ? " (needed). " : ". ") + effect + " Get " + publisher + ".";
    }
}
