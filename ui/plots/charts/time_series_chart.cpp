#include <algorithm>
#include <numeric>

#include <QCoreApplication>

#include "ui/plots/charts/charts.h"
#include "ui/plots/charts/extent.h"
#include "ui/plots/layers/data_layer.h"
#include "ui/plots/layers/guides.h"
#include "ui/plots/layers/method_layer.h"
#include "ui/plots/layers/trajectories.h"
#include "ui/plots/styles.h"
#include "ui/text/markup.h"
#include "ui/text/names.h"

namespace phasescope {

class TimeSeries {
    Q_DECLARE_TR_FUNCTIONS(TimeSeries)
};

namespace {

constexpr std::size_t kMostSeries = 6;
constexpr double kComparableSizes = 4;

/// The variable's range in the portrait, widened to hold the shown orbit unless that runs away. Beside a
/// table it widens only so far, or a model that is not yet fitted would flatten the data.
Range seriesRange(const Snapshot& snapshot, std::size_t variable) {
    const Orbit& orbit = snapshot.shownOrbit()->forward;
    Range range = snapshot.scenario.view[variable];
    for (std::size_t point = 0; orbit.outcome != Outcome::BlewUp && point < orbit.size(); ++point) {
        const double value = orbit.state(point)[variable];
        range = {std::min(range.low, value), std::max(range.high, value)};
    }
    const Range& view = snapshot.scenario.view[variable];
    return snapshot.data ? Range{std::max(range.low, view.low - view.width()),
                                 std::min(range.high, view.high + view.width())}
                         : range;
}

/// All of them if they are few, or else those of the portrait.
std::vector<std::size_t> seriesVariables(const Scenario& scenario) {
    if (scenario.view.size() > kMostSeries) {
        return {scenario.projection.horizontal, scenario.projection.vertical, scenario.projection.depth};
    }
    std::vector<std::size_t> all(scenario.view.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

/// A variable of quite another size than the portrait's first goes on the right. That is judged by the view,
/// not by the orbit, so that it holds during a drag.
bool isOnRightAxis(const Scenario& scenario, std::size_t variable) {
    const auto size = [&](std::size_t i) {
        return std::max(std::abs(scenario.view[i].low), std::abs(scenario.view[i].high));
    };
    const double ratio = size(variable) / size(scenario.projection.horizontal);
    return std::max(ratio, 1 / ratio) > kComparableSizes;
}

Axis seriesAxis(const Snapshot& snapshot, const std::vector<std::size_t>& shown, bool named) {
    const Variable& first = snapshot.model().variables[shown.front()];
    Axis axis = axisOf(first, {});
    Extent extent;
    QStringList symbols;
    for (const std::size_t index : shown) {
        const Variable& variable = snapshot.model().variables[index];
        extent.include(seriesRange(snapshot, index));
        symbols << symbol(variable.name);
        axis.unit = variable.unit == first.unit ? axis.unit : QString();
    }
    axis.range = extent.rounded();
    axis.title = named || !axis.unit.isEmpty() ? symbols.join(", ") : QString();
    return axis;
}

Axis timeAxis(const Snapshot& snapshot) {
    Range span = snapshot.scenario.timeSpan();
    span.low -= snapshot.scenario.layers.backward ? snapshot.scenario.duration : 0;
    return axisOf(timeQuantity(snapshot.model()), span);
}

Axes seriesAxes(const Snapshot& snapshot, const Theme& theme) {
    Axes axes{.x = timeAxis(snapshot), .elastic = true};
    std::vector<std::size_t> left;
    std::vector<std::size_t> right;
    for (const std::size_t variable : seriesVariables(snapshot.scenario)) {
        const bool onRight = isOnRightAxis(snapshot.scenario, variable);
        const bool compared = snapshot.methods && variable == snapshot.scenario.projection.horizontal;
        const QString name = shortName(snapshot.model().variables[variable]);
        (onRight ? right : left).push_back(variable);
        axes.legend.push_back({onRight ? TimeSeries::tr("%1 (right)").arg(name) : name,
                               compared ? Stroke{theme.ink, 2.4} : variableStroke(theme, variable)});
    }
    axes.y = seriesAxis(snapshot, left, !right.empty());
    if (!right.empty()) {
        axes.right = seriesAxis(snapshot, right, true);
    }
    return axes;
}

PixelMap seriesMap(const Canvas& canvas, const Scenario& scenario, const Axes& axes, std::size_t variable) {
    PixelMap map = canvas.map();
    map.y = axes.right && isOnRightAxis(scenario, variable) ? axes.right->range : map.y;
    return map;
}

void drawSeriesOf(Canvas& canvas, const Snapshot& snapshot, const Axes& axes, const OrbitPair& pair,
                  double width) {
    for (const std::size_t variable : seriesVariables(snapshot.scenario)) {
        const PixelMap map = seriesMap(canvas, snapshot.scenario, axes, variable);
        Stroke style = variableStroke(canvas.theme(), variable);
        style.width *= width;
        canvas.stroke(seriesPixels(map, pair.backward, variable), style);
        canvas.stroke(seriesPixels(map, pair.forward, variable), style);
    }
}

void drawSeries(Canvas& canvas, const Snapshot& snapshot, const Axes& axes) {
    const std::vector<std::size_t> variables = seriesVariables(snapshot.scenario);
    for (const std::size_t variable : variables) {
        const PixelMap map = seriesMap(canvas, snapshot.scenario, axes, variable);
        drawMean(canvas, map, snapshot, variable, Qt::Vertical);
        if (snapshot.ghost && snapshot.ghost->shownOrbit() != nullptr) {
            Stroke style = variableStroke(canvas.theme(), variable);
            style.colour = canvas.theme().tint(style.colour, 0.3);
            canvas.stroke(seriesPixels(map, snapshot.ghost->shownOrbit()->forward, variable), style);
        }
    }
    if (snapshot.scenario.layers.orbits) {
        drawSeriesOf(canvas, snapshot, axes, *snapshot.shownOrbit(), 1);
    }
    // The methods on one variable only: three more lines for each would be a thicket.
    const std::size_t compared = snapshot.scenario.projection.horizontal;
    drawMethods(canvas, snapshot,
                [&](const Orbit& orbit) { return seriesPixels(canvas.map(), orbit, compared); });
    for (const std::size_t variable : variables) {
        drawObservations(canvas, seriesMap(canvas, snapshot.scenario, axes, variable), snapshot, variable);
    }
    drawEarlyEnd(canvas, snapshot.shownOrbit()->forward);
}

void drawSeriesOverlay(Canvas& canvas, const Snapshot& snapshot, const Axes& axes, const Overlay& overlay) {
    const State state = stateAtInstant(snapshot, overlay.instant);
    if (state.empty()) {
        return;
    }
    if (overlay.instant->orbit != snapshot.scenario.shownOrbit()) {
        canvas.fillPolygon(canvas.area(), canvas.theme().paper);
        drawSeriesOf(canvas, snapshot, axes, *snapshot.orbits[overlay.instant->orbit], 0.7);
    }
    const double x = canvas.map().pixelX(overlay.instant->time);
    canvas.stroke({{x, canvas.area().top()}, {x, canvas.area().bottom()}}, {canvas.theme().softInk, 1});
    for (const std::size_t variable : seriesVariables(snapshot.scenario)) {
        drawInstantDot(canvas,
                       {x, seriesMap(canvas, snapshot.scenario, axes, variable).pixelY(state[variable])},
                       canvas.theme().variable(variable));
    }
}

QString withoutOrbit(const Snapshot& snapshot) {
    return snapshot.orbits.empty() ? TimeSeries::tr("Click in the portrait to start an orbit.") : QString();
}

/// The axes of a quantity that has a value at each point of the shown orbit.
Axes axesAlongOrbit(const Snapshot& snapshot, const Quantity& quantity, const std::vector<double>& values) {
    Extent extent;
    // With 0 in the range, a conserved quantity is a level line and not its magnified rounding errors.
    extent.include(0);
    for (const double value : values) {
        extent.include(1.05 * value);
    }
    return {.x = axisOf(timeQuantity(snapshot.model()), snapshot.scenario.timeSpan()),
            .y = axisOf(quantity, extent.rounded()),
            .elastic = true};
}

Orbit alongOrbit(const Snapshot& snapshot, const std::vector<double>& values) {
    return {.dimension = 1, .times = snapshot.shownOrbit()->forward.times, .states = values};
}

void drawAlongOrbit(Canvas& canvas, const Snapshot& snapshot, const std::vector<double>& values) {
    canvas.stroke(seriesPixels(canvas.map(), alongOrbit(snapshot, values), 0),
                  orbitStroke(canvas.theme(), snapshot.scenario, snapshot.scenario.shownOrbit()));
}

Axes lyapunovAxes(const Snapshot& snapshot, const Theme& /*theme*/) {
    return axesAlongOrbit(snapshot, {.name = "V"}, snapshot.lyapunovAlongOrbit);
}

void drawLyapunovSeries(Canvas& canvas, const Snapshot& snapshot, const Axes& /*axes*/) {
    drawAlongOrbit(canvas, snapshot, snapshot.lyapunovAlongOrbit);
}

Axes auxiliaryAxes(const Snapshot& snapshot, const Theme& /*theme*/) {
    return axesAlongOrbit(snapshot, snapshot.model().auxiliaries[*snapshot.scenario.auxiliary],
                          snapshot.auxiliaryAlongOrbit);
}

void drawAuxiliary(Canvas& canvas, const Snapshot& snapshot, const Axes& /*axes*/) {
    drawAlongOrbit(canvas, snapshot, snapshot.auxiliaryAlongOrbit);
}

void drawAuxiliaryOverlay(Canvas& canvas, const Snapshot& snapshot, const Axes& /*axes*/,
                          const Overlay& overlay) {
    if (overlay.instant && overlay.instant->orbit == snapshot.scenario.shownOrbit()) {
        for (const double value :
             stateAtTime(alongOrbit(snapshot, snapshot.auxiliaryAlongOrbit), overlay.instant->time)) {
            drawInstantDot(canvas, canvas.map().toPixel(overlay.instant->time, value), canvas.theme().ink);
        }
    }
}

QString withoutLyapunovSeries(const Snapshot& snapshot) {
    return snapshot.lyapunov && snapshot.lyapunov->result
               ? withoutOrbit(snapshot)
               : TimeSeries::tr("Type a function V to see it along the orbit.");
}

}  // namespace

Chart timeSeriesChart() {
    return {seriesAxes, drawSeries, drawSeriesOverlay, withoutOrbit};
}

Chart auxiliaryChart() {
    return {auxiliaryAxes, drawAuxiliary, drawAuxiliaryOverlay, withoutOrbit};
}

Chart lyapunovAlongOrbitChart() {
    return {lyapunovAxes, drawLyapunovSeries, nullptr, withoutLyapunovSeries};
}

}  // namespace phasescope
