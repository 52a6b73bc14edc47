#pragma once

#include <QJsonObject>

#include "core/live/snapshot.h"

namespace phasescope {

/// As docs/command-line.md describes it.
QJsonObject analysisJson(const Snapshot& snapshot);

/// The same for people.
void printAnalysis(const Snapshot& snapshot, const LocalText& documentTitle);

}  // namespace phasescope
