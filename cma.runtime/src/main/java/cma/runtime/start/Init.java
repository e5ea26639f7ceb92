package cma.runtime.start;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.data.TimeSeries;
import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.Product;
import cma.api.recipe.ProductFamily;
import cma.api.recipe.Recipe;
import cma.api.service.Argument;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import cma.runtime.services.Installed;
import cma.runtime.services.Lease;
import cma.runtime.services.Registry;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** {@code cma init FOLDER}. */
@Component
@ServiceName("init")
@Help("Writes a commented job for the data files in a folder, there or into --out, and lists what is missing")
public final class Init implements Command<Init.Options> {

    public record Options(
            @Argument("FOLDER") @Help("Holds the data and models, in any layout") @Default(".")
            Path folder,

            @Help("The recipe, as 'cma services' lists it; by default the one that suits the folder best")
            Optional<String> recipe) {}

    private final BundleContext context;

    @Activate
    public Init(BundleContext context) {
        this.context = context;
    }

    @Override
    public Result run(Options options, Session session) {
        Path folder = options.folder();
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is no folder. Name the folder that holds your data files.");
        }
        try (Lease lease = new Lease(context)) {
            Registry registry = lease.registry();
            List<Installed> recipes = options.recipe()
                    .map(name -> List.of(registry.named(Recipe.class, name)))
                    .orElse(registry.all(Recipe.class));
            Inventory inventory = Inventory.of(folder, session, registry.all(ProductFamily.class));
            List<Installed> suitable = suitable(recipes, inventory.downloads());
            if (suitable.isEmpty()) {
                throw refusal(folder, recipes, inventory);
            }
            Installed recipe = suitable.get(0);
            JobDraft draft = draft(recipe, inventory.downloads(), registry);
            Path home = session.place(folder.toString());
            Path job = unusedName(home);
            String text = JobText.of(recipe.name(), draft, new JobPaths(home, inventory.downloads(), draft.span()));
            session.write(job, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
            InitSummary summary = new InitSummary(
                    folder, inventory, suitable.stream().map(Installed::name).toList(), draft, job);
            return new Result(summary.text(), summary.json());
        }
    }

    /** The best first; among equals, by ranking and then by name. */
    private static List<Installed> suitable(List<Installed> recipes, Downloads downloads) {
        Predicate<Product> present = product -> downloads.holding(product.content()).files().stream()
                .anyMatch(file -> file.outline().span().isPresent()
                        || !TimeSeries.class.isAssignableFrom(file.outline().content()));
        return recipes.stream()
                .filter(recipe -> present.test(products(recipe).get(0)))
                .sorted(Comparator.<Installed>comparingLong(recipe ->
                                -products(recipe).stream().filter(present).count())
                        .thenComparingInt(recipe -> -recipe.ranking())
                        .thenComparing(Installed::name))
                .toList();
    }

    private static List<Product> products(Installed recipe) {
        return recipe.call(recipe.name(), "failed to name its products", () -> {
            List<Product> products = ((Recipe) recipe.service()).products();
            Objects.checkIndex(0, products.size());
            return products;
        });
    }

    private static InputException refusal(Path folder, List<Installed> recipes, Inventory inventory) {
        List<Installed> sorted =
                recipes.stream().sorted(Installed.BY_KIND_AND_NAME).toList();
        return new InputException((folder + " holds "
                        + sorted.stream()
                                .map(recipe ->
                                        "no " + products(recipe).get(0).key().replace('-', ' '))
                                .distinct()
                                .collect(Collectors.joining(" and "))
                        + ", so no job was written.\n"
                        + sorted.stream()
                                .map(recipe -> InitSummary.list(
                                        "Missing for the recipe " + recipe.name(),
                                        products(recipe).stream()
                                                .filter(product -> product.needed()
                                                        && inventory
                                                                .downloads()
                                                                .holding(product.content())
                                                                .isEmpty())
                                                .map(Product::advice)
                                                .toList()))
                                .collect(Collectors.joining())
                        + InitSummary.list("Not read", inventory.unreadInShort()))
                .stripTrailing());
    }

    private static JobDraft draft(Installed recipe, Downloads downloads, Registry registry) {
        Map<String, BackgroundModel> models = new HashMap<>();
        for (Installed model : registry.all(BackgroundModel.class)) {
            models.put(
                    model.name(),
                    (files, job, degree) -> model.call(model.name(), "failed to write its tables", () -> {
                        ((BackgroundModel) model.service()).write(files, job, degree);
                        return job;
                    }));
        }
        JobDraft draft = new JobDraft(downloads, models);
        recipe.call(recipe.name(), "failed to write a job", () -> {
            ((Recipe) recipe.service()).write(downloads, draft);
            return draft.span();
        });
        return draft;
    }

    /** An earlier job may have been edited, so it stays. */
    private static Path unusedName(Path folder) {
        Path job = folder.resolve("job.toml");
        for (int n = 2; Files.exists(job, LinkOption.NOFOLLOW_LINKS); n++) {
            job = folder.resolve("job-" + n + ".toml");
        }
        return job;
    }
}
