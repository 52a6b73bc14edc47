#pragma once

#include <QCommandLineParser>

#include "app/usage.h"
#include "ui/document/document_state.h"
#include "ui/export/film.h"

namespace phasescope {

// Each of these throws a Failure that names the option and the fault.

void addRenderOptions(Usage& usage);

/// The model, document or step, with the layers, functions and sweeps that the options ask for.
DocumentState renderedStateFrom(const QCommandLineParser& parser);

Figure figureFrom(const QCommandLineParser& parser, const DocumentState& state);
std::optional<Animation> animationFrom(const QCommandLineParser& parser, const Scenario& scenario);
double frameRateFrom(const QCommandLineParser& parser);

}  // namespace phasescope
