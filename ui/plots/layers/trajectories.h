#pragma once

#include "ui/plots/chart.h"
#include "ui/plots/projector.h"

namespace phasescope {

/// Orbits, cycles and separatrices, with their arrows.
void drawTrajectories(Canvas& canvas, const Snapshot& snapshot, const Projector& project);

void drawStart(Canvas& canvas, const Scenario& scenario, std::size_t orbit, QPointF at);
void drawStarts(Canvas& canvas, const Snapshot& snapshot, const Projector& project);

/// On a chart against time: why the orbit stops short, if it does.
void drawEarlyEnd(Canvas& canvas, const Orbit& orbit);

/// The state at the instant; empty if the snapshot has none.
State stateAtInstant(const Snapshot& snapshot, const std::optional<Instant>& instant);
void drawInstantDot(Canvas& canvas, QPointF at, const QColor& colour);

/// The flowing particles and the hovered instant.
void drawPortraitOverlay(Canvas& canvas, const Snapshot& snapshot, const Axes& axes, const Overlay& overlay);

}  // namespace phasescope
