package org.tortrix.models.western;

import java.util.List;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.model.Site;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.result.Note;
import org.tortrix.core.result.Results;
import org.tortrix.models.western.outbreak.Outbreak;
import org.tortrix.models.western.outbreak.Plan;
import org.tortrix.models.western.scenario.PlanNotes;
import org.tortrix.models.western.tables.Recorder;

/** The stand-alone model, in which trees neither grow nor die. */
public record StandSimulation(Plan plan) implements Simulation {
    @Override
    public List<Site> sites() {
        return plan.sites();
    }

    @Override
    public YearRange years() {
        return plan.years();
    }

    @Override
    public List<Note> notes() {
        return PlanNotes.withoutGrowth(plan);
    }

    @Override
    public Results run(Replicate replicate) {
        Recorder recorder = new Recorder(plan, Recorder.wanted(plan, replicate));
        new Outbreak(plan, replicate, recorder).run();
        return recorder.results(replicate);
    }
}
