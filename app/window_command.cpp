#include <QApplication>

#include "app/command.h"
#include "app/scenario_options.h"
#include "ui/document/model_sources.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

namespace phasescope {
namespace {

void addWindowOptions(QCommandLineParser& parser) {
    addScenarioOptions(parser);
    parser.addOption({"present", Cli::tr("Starts in presentation mode.")});
}

void runWindow(const QCommandLineParser& parser) {
    if (const std::optional<Language> language = chosenLanguage(); language && !parser.isSet("lang")) {
        useLanguage(*language);
    }
    MainWindow window(
        parser.positionalArguments().isEmpty() ? stateFrom(parser, openingModelId()) : stateFrom(parser),
        parser.isSet("present"));
    window.show();
    QApplication::exec();
}

}  // namespace

Command windowCommand() {
    return {"",
            Needs::Display,
            [] { return Cli::tr("Opens the window of Phasescope, a phase-plane explorer for teaching."); },
            "phasescope lotka-volterra",
            addWindowOptions,
            runWindow};
}

}  // namespace phasescope
