package org.tortrix.models.western.season;

import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.models.western.parameters.EnemyParameters;

/** What the birds of a stand eat (equations 31-33). */
final class Birds {
    /** From here on, adding e^−CTERM to CTERM does not change it. */
    private static final double SATURATED = 36;

    private final double[] searchM2PerHour;
    private final double[] handlingHours;
    private final double[] massG;
    private final double[] biomassGPerHa;
    private final double offspring;
    private final double hoursPerDay;
    private final double[] birdsPerHa;

    Birds(ParameterValues values) {
        searchM2PerHour = values.all(EnemyParameters.SEARCH_RATE);
        handlingHours = values.all(EnemyParameters.HANDLING_TIME);
        massG = values.all(EnemyParameters.BIRD_MASS);
        biomassGPerHa = values.all(EnemyParameters.BIRD_BIOMASS);
        offspring = values.get(EnemyParameters.OFFSPRING);
        hoursPerDay = values.get(EnemyParameters.FORAGING_HOURS);
        birdsPerHa = new double[massG.length];
    }

    /** Equation 32. */
    void begin(int successionalStage, double factor) {
        for (int guild = 0; guild < birdsPerHa.length; guild++) {
            birdsPerHa[guild] =
                    factor * biomassGPerHa[(successionalStage - 1) * massG.length + guild] / massG[guild] * offspring;
        }
    }

    double birdsPerHa(int guild) {
        return birdsPerHa[guild];
    }

    /** Equation 31. */
    double eatenPerHour(int guild, double budwormsPerM2) {
        double met = searchM2PerHour[guild] * budwormsPerM2;
        double busy = met * handlingHours[guild];
        return met / (busy < SATURATED ? busy + Math.exp(-busy) : busy);
    }

    /** BKILL: equation 33, summed over the guilds. */
    double eaten(double budwormsPerM2, int days) {
        double perHour = 0;
        for (int guild = 0; guild < birdsPerHa.length; guild++) {
            perHour += birdsPerHa[guild] * eatenPerHour(guild, budwormsPerM2);
        }
        return perHour * days * hoursPerDay;
    }
}
