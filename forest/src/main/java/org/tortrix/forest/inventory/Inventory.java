package org.tortrix.forest.inventory;

import java.util.List;
import org.tortrix.core.input.Place;
import org.tortrix.core.result.Note;

/**
 * The inventory of one stand.
 *
 * @param place where the stand is described
 * @param stockableShare the share of its area that can carry trees
 * @param trees the living and the recently dead
 * @param notes what was substituted or left out in reading it
 */
public record Inventory(
        String id,
        Place place,
        SiteDescription site,
        double stockableShare,
        Remeasurement remeasurement,
        List<InventoryTree> trees,
        List<Note> notes) {
    public Inventory {
        trees = List.copyOf(trees);
        notes = List.copyOf(notes);
    }

    public Inventory withSite(SiteDescription newSite) {
        return new Inventory(id, place, newSite, stockableShare, remeasurement, trees, notes);
    }

    public Inventory named(String newId) {
        return new Inventory(newId, place, site, stockableShare, remeasurement, trees, notes);
    }
}
