#include <QApplication>

#include "app/command.h"
#include "app/scenario_options.h"
#include "ui/document/model_sources.h"
#include "ui/window/look.h"
#include "ui/window/main_window.h"

namespace phasescope {
namespace {

void runWindow(const QCommandLineParser& parser) {
    applyLook(Theme());
    MainWindow window(parser.positionalArguments().isEmpty() ? stateFrom(parser, openingModelId())
                                                             : stateFrom(parser));
    window.show();
    QApplication::exec();
}

}  // namespace

Command windowCommand() {
    return {"",
            Needs::Display,
            [] { return Cli::tr("Opens the window of Phasescope, a phase-plane explorer for teaching."); },
            "phasescope lotka-volterra",
            addScenarioOptions,
            runWindow};
}

}  // namespace phasescope
