package org.tortrix.app.cli.study;

import java.util.List;
import java.util.Optional;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.SpraySearch;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.schema.Node;

/**
 * What {@code trade-off} searches when it is told nothing: the thresholds and timing of the scenario's first insecticide.
 *
 * @param cost money if the insecticide has a price, and otherwise the model's measure of spraying
 */
record UsualSpraySearch(String alternative, List<String> vary, String cost) {
    private static final String PRICE = "cost_per_ha";

    /** In the alternative of that name, or else in the first that sprays. */
    static Optional<UsualSpraySearch> find(Scenario scenario, Optional<String> name) {
        return name
                .map(given -> List.of(scenario.alternative(given, Place.of("--alternative " + given))))
                .orElse(scenario.alternatives())
                .stream()
                .flatMap(each -> scenario.model().spraySearch().flatMap(search -> in(each, search)).stream())
                .findFirst();
    }

    private static Optional<UsualSpraySearch> in(Alternative alternative, SpraySearch search) {
        List<Node> treatments = alternative.inputs().find("treatments").orElse(null) instanceof Node.Sequence list
                ? list.items()
                : List.of();
        for (int i = 0; i < treatments.size(); i++) {
            if (treatments.get(i) instanceof Node.Mapping spray
                    && spray.find("type").orElse(null) instanceof Node.Scalar type
                    && type.text().equalsIgnoreCase("insecticide")) {
                String key = "treatments." + (i + 1) + ".";
                List<String> vary =
                        search.ranges().stream().map(range -> key + range).toList();
                boolean hasPrice = spray.find(PRICE)
                        .filter(price -> !(price instanceof Node.Numeric number && number.value() == 0))
                        .isPresent();
                return Optional.of(
                        new UsualSpraySearch(alternative.name(), vary, hasPrice ? "sum:" + PRICE : search.cost()));
            }
        }
        return Optional.empty();
    }
}
