package org.tortrix.app.cli.study;

import java.util.List;
import java.util.Optional;
import org.tortrix.core.input.Place;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.schema.Node;

/**
 * What {@code trade-off} searches when it is told nothing: the thresholds and timing of the scenario's first insecticide.
 *
 * @param cost money if the insecticide has a price, and otherwise the number of sprays
 */
record UsualSpraySearch(String alternative, List<String> vary, String cost) {
    private static final String PRICE = "cost_per_ha";

    /** In the alternative of that name, or else in the first that sprays. */
    static Optional<UsualSpraySearch> find(Scenario scenario, Optional<String> name) {
        return name
                .map(given -> List.of(scenario.alternative(given, Place.of("--alternative " + given))))
                .orElse(scenario.alternatives())
                .stream()
                .flatMap(each -> in(each).stream())
                .findFirst();
    }

    private static Optional<UsualSpraySearch> in(Alternative alternative) {
        List<Node> treatments = alternative.inputs().find("treatments").orElse(null) instanceof Node.Sequence list
                ? list.items()
                : List.of();
        for (int i = 0; i < treatments.size(); i++) {
            if (treatments.get(i) instanceof Node.Mapping spray
                    && spray.find("type").orElse(null) instanceof Node.Scalar type
                    && type.text().equalsIgnoreCase("insecticide")) {
                String key = "treatments." + (i + 1) + ".";
                List<String> vary = List.of(
                        key + "above_defoliation_pct=0..95",
                        key + "above_larvae_per_100_buds=1..300:log",
                        key + "at_instar=2..6.5");
                boolean hasPrice = spray.find(PRICE)
                        .filter(price -> !(price instanceof Node.Numeric number && number.value() == 0))
                        .isPresent();
                return Optional.of(
                        new UsualSpraySearch(alternative.name(), vary, hasPrice ? "sum:" + PRICE : "count:spray_date"));
            }
        }
        return Optional.empty();
    }
}
