#pragma once

#include <span>

#include <QStringList>

#include "core/live/scenario.h"
#include "ui/typeset/math_box.h"

namespace phasescope {

/// The left side of a definition: `h`, or `f(x, y)`.
Formula definedSide(const Definition& definition);

/// "K = 3", marked up, for each constant and each parameter that is not among `varied`.
QStringList valueTexts(const Scenario& scenario, std::span<const std::size_t> varied = {});

// These fill centred lines no wider than `width`. The origin is the top left corner.

MathBox typesetModel(const Model& model, double size, double width);
MathBox typesetValues(const QStringList& values, double size, double width);

}  // namespace phasescope
