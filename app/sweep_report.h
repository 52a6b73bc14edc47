#pragma once

#include <QJsonObject>

#include "core/continuation/parameter_map.h"

namespace phasescope {

/// As docs/command-line.md describes them.
QJsonObject diagramJson(const Diagram& diagram, const Model& model);
QJsonObject mapJson(const ParameterMap& map, const Model& model);

/// The same for people.
void printDiagram(const Diagram& diagram, const Model& model);
void printMap(const ParameterMap& map, const Model& model);

}  // namespace phasescope
