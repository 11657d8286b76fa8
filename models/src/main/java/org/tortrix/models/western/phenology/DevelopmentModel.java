package org.tortrix.models.western.phenology;

import java.util.List;
import java.util.stream.Stream;
import org.tortrix.core.parameter.ParameterValues;

/** The two models that a forecast sets side by side. */
public enum DevelopmentModel {
    SHEEHAN("sheehan-1989", "1989 model"),
    DENNIS("dennis-1986", "Dennis model");

    private final String id;
    private final String words;

    DevelopmentModel(String id, String words) {
        this.id = id;
        this.words = words;
    }

    /** Its name in tables for programs. */
    public String id() {
        return id;
    }

    public String words() {
        return words;
    }

    /** The milestones that it can date: Dennis's counts do not tell emerged larvae from sheltered ones. */
    public List<Milestone> milestones() {
        return Stream.of(Milestone.values())
                .filter(each ->
                        this == SHEEHAN || (each != Milestone.FIRST_EMERGENCE && each != Milestone.HALF_EMERGED))
                .toList();
    }

    Development with(ParameterValues values) {
        return this == SHEEHAN ? new CohortDevelopment(values) : new LogisticDevelopment(values);
    }
}
