package org.tortrix.models.western.season;

/** How larvae that leave their cell find another. They keep their sex. The two versions of the model differ here. */
sealed interface Dispersal permits Dispersal1989, Dispersal1991 {
    int DOWN = 0;
    int LATERAL = 1;
    int UP = 2;
    int DIRECTIONS = 3;

    void begin(Crowns crowns);

    /** Works out all shares from the foliage and buds as they stand, and starts a new count of {@link Cell#budworms}. */
    void survey();

    /** Moves all but a share of a brood out of each cell, and counts the brood where it then is. */
    void move(Brood brood, double[] stayingShare);

    /** Notes those that died since the survey. */
    void countDead();
}
