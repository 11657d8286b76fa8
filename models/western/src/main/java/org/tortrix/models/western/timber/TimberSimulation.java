package org.tortrix.models.western.timber;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.Site;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Section;
import org.tortrix.forest.damage.DamageVariant;
import org.tortrix.forest.stand.ForestStand;
import org.tortrix.models.western.outbreak.OutbreakSimulation;
import org.tortrix.models.western.outbreak.Plan;
import org.tortrix.models.western.outbreak.Underway;

/**
 * Growing stands under budworm, all in step, so that moths can fly between them (Sheehan et al. 1989, fig. 4).
 *
 * @param isHeldToLimits whether some stand grows as if it had another elevation or slope
 * @param stands those of the plan's stands that grow
 * @param withoutEggs the stands for which the scenario gives no eggs
 * @param survey the defoliation, where it is given in place of the insect model
 */
record TimberSimulation(
        Plan plan,
        boolean isHeldToLimits,
        List<ManagedStand> stands,
        Damage damage,
        Market market,
        OutbreakSchedule schedule,
        Set<String> withoutEggs,
        Optional<Survey> survey,
        List<Note> notes)
        implements OutbreakSimulation {
    /** What the scenario says under {@code damage}. */
    record Damage(
            DamageVariant variant,
            List<DamageVariant> others,
            Map<DamageVariant, ForestStand.Rules> rules,
            boolean writesDefol) {
        static Damage read(Section keys, ParameterValues values) {
            DamageVariant variant = keys.get(TimberKeys.VARIANT);
            return new Damage(
                    variant,
                    Stream.of(DamageVariant.values())
                            .filter(each -> each != variant)
                            .toList(),
                    Stream.of(DamageVariant.values())
                            .collect(Collectors.toUnmodifiableMap(
                                    each -> each,
                                    each -> ForestStand.Rules.of(values, each, keys.get(TimberKeys.RECOVERY_YEARS)))),
                    keys.get(TimberKeys.WRITE_DEFOL));
        }

        ForestStand.Rules rules(DamageVariant of) {
            return Objects.requireNonNull(rules.get(of));
        }
    }

    /** Whether some stand is cut or planted between the regular starts of cycles. */
    boolean breaksCycles() {
        return stands.stream()
                .anyMatch(stand -> stand.cycles().extraStarts().findAny().isPresent());
    }

    @Override
    public List<Site> sites() {
        return plan.sites();
    }

    @Override
    public Underway start(Replicate replicate) {
        return new TimberRun(this, replicate);
    }
}
