#pragma once

#include <cmath>

#include "ui/plots/chart.h"

namespace phasescope {

// A parameter's axis has the range and the scale of its slider.

inline double toAxis(const Axis& axis, double value) {
    return axis.decades ? std::log10(value) : value;
}

inline double fromAxis(const Axis& axis, double position) {
    return axis.decades ? std::pow(10.0, position) : position;
}

inline Axis parameterAxis(const Scenario& scenario, std::size_t index) {
    const SliderRange& slider = scenario.sliders[index];
    Axis axis = axisOf(scenario.model->parameters[index], {});
    axis.decades = slider.logScale;
    axis.range = {toAxis(axis, slider.range.low), toAxis(axis, slider.range.high)};
    return axis;
}

/// Where the bifurcation diagram marks a special point; not finite if it has no place there.
inline QPointF specialPointPixel(const PixelMap& map, const Axes& axes, const Sweeping& sweeping,
                                 const SpecialPoint& point) {
    const bool loop = point.type == Bifurcation::Homoclinic || point.type == Bifurcation::Heteroclinic;
    const double endless = loop || point.onCycle ? map.y.high : std::nan("");
    return map.toPixel(toAxis(axes.x, point.parameter),
                       sweeping.period ? point.period.value_or(endless) : point.state[sweeping.variable]);
}

}  // namespace phasescope
