package org.tortrix.models.western.report;

import java.util.Optional;
import org.tortrix.core.result.Table;
import org.tortrix.models.western.season.Cause;
import org.tortrix.models.western.tables.DeathsTable;
import org.tortrix.models.western.tables.ReservesTable;

/**
 * The fates of one stand's budworm in one replicate, per hectare, in years counted from 0. Its tables list all stands in
 * each year, in the same order.
 *
 * @param place the stand's among them
 */
record StandLedger(Table deaths, Optional<Table> reserves, int place, int stands) {

    String id() {
        return deaths.site(place);
    }

    int years() {
        return deaths.rowCount() / stands;
    }

    double larvae(int year) {
        return deaths.value(row(year), DeathsTable.SPRING_LARVAE);
    }

    double moths(int year) {
        return deaths.value(row(year), DeathsTable.ADULTS);
    }

    double birds(int year) {
        return dead(year, Cause.BIRDS);
    }

    double cold(int year) {
        return dead(year, Cause.FROST) + dead(year, Cause.UNFINISHED);
    }

    double starvedOrSprayed(int year) {
        return dead(year, Cause.STARVATION) + dead(year, Cause.INSECTICIDE);
    }

    double outOfReservesPct(int year) {
        return reserves.isPresent() ? reserves.get().value(row(year), ReservesTable.LOST) : 0;
    }

    private double dead(int year, Cause cause) {
        return deaths.value(row(year), DeathsTable.CAUSES.get(cause.index()));
    }

    private int row(int year) {
        return year * stands + place;
    }
}
