#include "ui/plots/charts/charts.h"
#include "ui/plots/layers/equilibrium_marks.h"
#include "ui/plots/layers/field_layers.h"
#include "ui/plots/layers/shading.h"
#include "ui/plots/layers/trajectories.h"

namespace phasescope {
namespace {

Axes planeAxes(const Snapshot& snapshot, const Theme& theme) {
    const auto axis = [&](std::size_t variable) {
        return axisOf(snapshot.model().variables[variable], snapshot.scenario.view[variable]);
    };
    const Projection& projection = snapshot.scenario.projection;
    return {.x = axis(projection.horizontal),
            .y = axis(projection.vertical),
            .legend = shadingLegend(snapshot, theme)};
}

void drawPlane(Canvas& canvas, const Snapshot& snapshot, const Axes& /*axes*/) {
    const Projector project(canvas.map(), snapshot.scenario);
    drawShading(canvas, snapshot);
    drawField(canvas, snapshot, true);
    drawLevelSets(canvas, snapshot);
    const DrawnNullclines nullclines = drawNullclines(canvas, snapshot);
    drawNullclineMarks(canvas, snapshot, nullclines);
    drawTrajectories(canvas, snapshot, project);
    drawLinearisation(canvas, snapshot, project);
    drawStarts(canvas, snapshot, project);
    drawEquilibria(canvas, snapshot, project);
    labelNullclines(canvas, snapshot, nullclines);
}

}  // namespace

Chart planeChart() {
    return {planeAxes, drawPlane, drawPortraitOverlay};
}

}  // namespace phasescope
