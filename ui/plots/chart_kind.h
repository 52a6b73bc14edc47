#pragma once

#include <QStringList>

#include "ui/plots/chart.h"

namespace phasescope {

enum class ChartKind {
    Portrait,
    Time,
    Bifurcation,
    ParameterMap,
    TraceDeterminant,
    PerHead,
    LyapunovAlongOrbit
};

/// The names that files and the command line use, in the order of the kinds.
QStringList chartIds();
std::optional<ChartKind> chartWithId(const QString& id);

/// Charts follow the model: the portrait of one variable is a phase line, and so on.
Chart chartFor(ChartKind kind, const Scenario& scenario);
QString chartTitle(ChartKind kind, const Scenario& scenario);

/// Whether a chart of this kind is worth offering for the scenario.
bool chartApplies(ChartKind kind, const Scenario& scenario);

}  // namespace phasescope
