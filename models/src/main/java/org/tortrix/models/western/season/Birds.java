package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.EnemyParameters;

/** What the birds of a stand eat (equations 31-33). Immutable. */
final class Birds {
    /** From here on, adding e^−CTERM to CTERM does not change it. */
    private static final double SATURATED = 36;

    private final double[] searchM2PerHour;
    private final double[] handlingHours;
    /** Equation 32, by successional stage and then guild. */
    private final double[] birdsPerHa;

    private final double hoursPerDay;

    Birds(ParameterValues values) {
        searchM2PerHour = values.all(EnemyParameters.SEARCH_RATE);
        handlingHours = values.all(EnemyParameters.HANDLING_TIME);
        hoursPerDay = values.get(EnemyParameters.FORAGING_HOURS);
        double[] massG = values.all(EnemyParameters.BIRD_MASS);
        birdsPerHa = values.all(EnemyParameters.BIRD_BIOMASS);
        for (int at = 0; at < birdsPerHa.length; at++) {
            birdsPerHa[at] *= values.get(EnemyParameters.OFFSPRING) / massG[at % massG.length];
        }
    }

    double birdsPerHa(int successionalStage, int guild) {
        return birdsPerHa[(successionalStage - 1) * handlingHours.length + guild];
    }

    /** Equation 31. */
    double eatenPerHour(int guild, double budwormsPerM2) {
        double met = searchM2PerHour[guild] * budwormsPerM2;
        double busy = met * handlingHours[guild];
        return met / (busy < SATURATED ? busy + Math.exp(-busy) : busy);
    }

    /** BKILL: equation 33, summed over the guilds. */
    double eaten(Conditions conditions, double budwormsPerM2, int days) {
        double perHour = 0;
        for (int guild = 0; guild < handlingHours.length; guild++) {
            perHour += birdsPerHa(conditions.successionalStage(), guild) * eatenPerHour(guild, budwormsPerM2);
        }
        return conditions.enemies().birds() * perHour * days * hoursPerDay;
    }
}
