package org.efmfit.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices that decide which problem is solved.
 *
 * @param keepMedium whether measured exchanges stay as the model has them
 * @param measuredMedium whether unmeasured uptake that contains carbon is closed
 * @param allow names or patterns of uptakes to open
 * @param close names or patterns of uptakes to close
 * @param bounds whether the sizes of the model's flux bounds are enforced
 * @param weighting null for the table's sd if it has one, and otherwise none
 */
public record Setup(
    boolean keepMedium,
    boolean measuredMedium,
    List<String> allow,
    List<String> close,
    boolean bounds,
    @Nullable Weighting weighting) {}
