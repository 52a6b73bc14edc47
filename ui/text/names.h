#pragma once

#include <span>

#include <QStringList>

#include "core/analysis/outlook.h"
#include "core/continuation/parameter_map.h"
#include "core/integrate/orbit.h"

namespace phasescope {

// All text from this folder is translated, and marked up as in markup.h.

/// A model's own prose, in the user's language where its author gave it.
QString localText(const LocalText& text);

QString titleOf(const Model& model);

/// As they are typed.
template <typename Item>
QStringList plainNames(const std::vector<Item>& items) {
    QStringList names;
    for (const Quantity& item : items) {
        names << QString::fromStdString(item.name);
    }
    return names;
}

/// Its meaning if the model gives one, else its symbol.
QString shortName(const Quantity& quantity);
QString shortNames(const Model& model, std::span<const std::size_t> variables);

/// Its meaning and its symbol: "prey x".
QString longName(const Quantity& quantity);
Quantity timeQuantity(const Model& model);

/// "place: message", punctuated for the language.
QString placed(const QString& place, const QString& message);

/// "dx/dt", on one line.
QString rateName(const Quantity& variable);
/// "K = 4"
QString assignmentText(const Quantity& quantity, double value, int digits = 4);

/// "Change K", plain, as the name of a step of undo.
QString changeLabel(const Quantity& quantity);

/// "Stable focus". It names the stability too where the type does not imply it.
QString typeName(const Equilibrium& equilibrium);
QString stabilityName(Stability stability);
/// "to (0, 2)", for the starts that end at the attractor.
QString basinName(const Attractor& attractor);
QString methodName(Method method);
QString bifurcationName(Bifurcation type);
QString mapPointName(MapPointType type);
QString regimeName(const Regime& regime, const Model& model);

}  // namespace phasescope
