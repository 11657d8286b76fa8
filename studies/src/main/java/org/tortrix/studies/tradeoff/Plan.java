package org.tortrix.studies.tradeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tortrix.studies.experiment.Response;

/** One setting of a treatment, or one of the scenario's alternatives, with what its replicates gave. */
record Plan(String name, double[] point, Response response) {
    static final int COST = 0;
    static final int DAMAGE = 1;

    double cost() {
        return response.mean(COST);
    }

    double damage() {
        return response.mean(DAMAGE);
    }

    boolean hasValues() {
        return !Double.isNaN(cost() + damage());
    }

    /** The plans that no other beats in both cost and damage, cheapest first. Of equal ones, the first is kept. */
    static List<Plan> front(List<Plan> plans) {
        List<Plan> front = new ArrayList<>();
        plans.stream()
                .filter(Plan::hasValues)
                .sorted(Comparator.comparingDouble(Plan::cost).thenComparingDouble(Plan::damage))
                .forEachOrdered(plan -> {
                    if (front.isEmpty()
                            || plan.damage() < front.get(front.size() - 1).damage()) {
                        front.add(plan);
                    }
                });
        return front;
    }
}
