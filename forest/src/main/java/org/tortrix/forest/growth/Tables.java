package org.tortrix.forest.growth;

import org.tortrix.forest.Coefficients;

/** The coefficient tables. Their source is given in the README beside them. */
final class Tables {
    static final Coefficients SPECIES = load("species");
    static final Coefficients DIAMETER_GROWTH = load("diameter_growth");
    static final Coefficients SMALL_TREE = load("small_tree");
    static final Coefficients CROWN = load("crown");
    static final Coefficients VOLUME = load("volume");
    static final Coefficients HABITATS = load("habitats");
    static final Coefficients HABITAT_CODES = load("habitat_codes");
    static final Coefficients PLANT_ASSOCIATIONS = load("plant_associations");
    static final Coefficients LOCATIONS = load("locations");
    static final Coefficients BY_HABITAT = load("species_by_habitat");
    static final Coefficients BY_LOCATION = load("species_by_location");
    static final Coefficients MORTALITY_POTENTIAL = load("mortality_potential");

    private Tables() {}

    private static Coefficients load(String name) {
        return Coefficients.load(Tables.class, name + ".csv");
    }
}
