#pragma once

#include <span>
#include <vector>

#include "core/analysis/polyline.h"
#include "core/analysis/roots/equations.h"

namespace phasescope {

/// Coordinates that can vary independently among the roots near this one: none if it is isolated, one on a
/// curve, two on a surface.
std::vector<Index> freeCoordinates(Equations& equations, const Vector& root);

/// Adds the curve through the root, or curves that hatch its surface, unless they are there already.
/// They stay in the box, and where `rates` are 0 too.
void traceContinuum(Equations& equations, Equations& rates, const Vector& root,
                    const std::vector<Index>& free, std::vector<Path>& curves);

/// As a fraction of the box.
double distanceToCurves(const Box& box, std::span<const double> point, std::span<const Path> curves);

/// How far a traced curve may lie from the true one, as a fraction of the box.
constexpr double kCurveDeviation = 1e-3;

}  // namespace phasescope
