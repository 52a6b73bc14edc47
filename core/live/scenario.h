#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/integrate/orbit.h"
#include "core/model/model.h"

namespace phasescope {

struct Layers {
    bool field = true;
    bool nullclines = true;
    bool equilibria = true;
    bool orbits = true;
    bool cycles = true;
    bool backward = false;  ///< the past of each orbit too
    bool separatrices = false;
    bool basins = false;
    bool signs = false;
    bool flow = false;
    bool linearised = false;  ///< about the selected equilibrium
    bool lyapunov = false;
    bool dulac = false;
    bool space = false;  ///< three variables in perspective, instead of a plane

    bool operator==(const Layers&) const = default;
};

struct Start {
    State state;
    double time = 0;
    std::size_t colour = 0;  ///< stays with the orbit when others are deleted

    bool operator==(const Start&) const = default;
};

struct SliderRange {
    Range range;
    bool logScale = false;

    /// From 0 at the low end to 1 at the high end.
    double positionOf(double value) const;
    double valueAt(double position) const;

    bool operator==(const SliderRange&) const = default;
};

/// Which variables are plotted, and from where the third is seen.
struct Projection {
    std::size_t horizontal = 0;
    std::size_t vertical = 0;
    std::size_t depth = 0;
    double azimuth = -0.6;  ///< radians
    double elevation = 0.35;

    bool operator==(const Projection&) const = default;
};

/// Which bifurcation results are wanted, and how they are shown.
struct Sweeping {
    bool diagram = false;
    bool tracks = false;  ///< a coarse diagram for every slider
    bool map = false;
    std::size_t parameter = 0;  ///< of the diagram, and across the map
    std::size_t second = 0;     ///< up the map
    std::size_t variable = 0;   ///< up the diagram
    bool period = false;        ///< instead of the variable

    bool operator==(const Sweeping&) const = default;
};

/// Asks the worker to choose ranges that hold the orbits and the equilibria: those that neither the model's
/// text nor the user gave, or all.
enum class ViewFit { None, Guessed, All };

/// Everything that a picture depends on.
struct Scenario {
    ModelPtr model;
    std::vector<double> parameters;
    std::vector<SliderRange> sliders;
    Box view;
    std::vector<bool> rangeChosen;  ///< by the user, for each variable
    ViewFit fit = ViewFit::None;
    Projection projection;

    std::vector<Start> starts;
    double duration = 20;
    Method method = Method::Auto;
    double step = 0.05;

    Layers layers;
    Sweeping sweeping;
    std::string lyapunov;
    std::string dulac;

    std::optional<std::size_t> selectedOrbit;
    std::optional<State> selectedEquilibrium;  ///< the one nearest to this

    Range timeSpan() const { return {model->startTime, model->startTime + duration}; }
    bool isPlanar() const { return model->dimension() == 2 && model->autonomous; }
    bool showsSpace() const { return layers.space && model->dimension() > 2; }
    /// The orbit that the time series shows.
    std::size_t shownOrbit() const { return selectedOrbit.value_or(0); }

    bool operator==(const Scenario&) const = default;
};

/// The model as its text presents it.
Scenario openingScenario(ModelPtr model);

bool sameSystem(const Scenario& a, const Scenario& b);
bool sameSystemAndView(const Scenario& a, const Scenario& b);

/// With each coordinate measured in widths of the view.
double distanceInView(const State& a, const State& b, const Box& view);

}  // namespace phasescope
