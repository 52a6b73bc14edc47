#pragma once

#include "ui/plots/chart.h"
#include "ui/plots/projector.h"

namespace phasescope {

Stroke ghostStroke(const Theme& theme, double width = 2);
/// The pinned orbits, cycles, nullclines and equilibria.
void drawGhost(Canvas& canvas, const Snapshot& snapshot, const Projector& project);
/// Says what was different when the picture was pinned.
std::vector<LegendEntry> ghostLegend(const Snapshot& snapshot, const Theme& theme);

}  // namespace phasescope
