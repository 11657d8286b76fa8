package org.tortrix.models.western.timber;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.model.Site;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.result.Note;
import org.tortrix.core.result.Results;
import org.tortrix.forest.stand.ForestStand;
import org.tortrix.models.western.outbreak.Outbreak;
import org.tortrix.models.western.outbreak.Plan;
import org.tortrix.models.western.outbreak.StandState;
import org.tortrix.models.western.tables.Recorder;

/**
 * Growing stands under budworm, all in step, so that moths can fly between them (Sheehan et al. 1989, fig. 4).
 *
 * @param stands those of the plan's stands that grow
 * @param survey the defoliation, where it is given in place of the insect model
 */
record TimberSimulation(
        Plan plan,
        Cycles cycles,
        List<ManagedStand> stands,
        ForestStand.Rules rules,
        OutbreakSchedule schedule,
        Optional<Survey> survey,
        boolean writesDefol,
        List<Note> notes)
        implements Simulation {
    @Override
    public List<Site> sites() {
        return plan.sites();
    }

    @Override
    public YearRange years() {
        return plan.years();
    }

    @Override
    public Results run(Replicate replicate) {
        Recorder recorder = new Recorder(plan, replicate.tables());
        Outbreak insects = new Outbreak(plan, replicate, recorder);
        List<StandState> states = insects.stands();
        states.forEach(StandState::clearEggs);
        OutbreakSchedule.Course outbreaks = schedule.draw(replicate.random(), states.size());
        Results results = recorder.results(replicate);
        List<StandRun> runs = stands.stream()
                .map(stand -> new StandRun(this, stand, states.get(stand.index()), replicate, results))
                .toList();

        for (int year = years().from(); year <= years().to(); year++) {
            int now = year;
            runs.forEach(run -> run.spring(now));
            if (survey.isEmpty()) {
                outbreaks.spring(year, states);
            }
            insects.feed(year);
            survey.ifPresent(given -> states.forEach(state -> given.apply(now, state)));
            outbreaks.autumn(states);
            runs.forEach(run -> run.autumn(now));
            insects.endYear(year);
            runs.forEach(run -> run.winter(now));
        }
        Set<String> fileNames = new HashSet<>();
        runs.forEach(run -> run.finish(fileNames));
        return results;
    }
}
