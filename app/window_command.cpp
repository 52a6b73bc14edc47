#include <QApplication>
#include <QIcon>

#include "app/command.h"
#include "app/scenario_options.h"
#include "core/live/duration.h"
#include "ui/document/document_file.h"
#include "ui/document/model_sources.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

namespace phasescope {
namespace {

void addWindowOptions(Usage& usage) {
    addScenarioOptions(usage);
    usage.addOptions({{"present", Cli::tr("Starts in presentation mode.")},
                      {"man", Cli::tr("Prints the help of every command as a manual page.")}});
}

void runWindow(const QCommandLineParser& parser) {
    if (const std::optional<Language> language = chosenLanguage(); language && !parser.isSet("lang")) {
        useLanguage(*language);
    }
    QApplication::setDesktopFileName("phasescope");
    QApplication::setWindowIcon(QIcon(":/icons/phasescope.svg"));
    const QString source = parser.positionalArguments().value(0);
    DocumentState state = source.isEmpty() ? stateFrom(parser, openingModelId()) : stateFrom(parser);
    if (!isDocumentPath(source) && state.steps.empty()) {
        suitDuration(state.scenario);
    }
    if (parser.isSet("present")) {
        rewindFinishedLesson(state);
    }
    MainWindow window(std::move(state), parser.isSet("present"));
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
