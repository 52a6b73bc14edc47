#include "app/command.h"
#include "app/output.h"
#include "app/scenario_options.h"
#include "core/live/scenario_ode.h"
#include "ui/document/files/text_file.h"

namespace phasescope {
namespace {

void addExportOptions(Usage& usage) {
    addScenarioOptions(usage);
    usage.addOptions({{{"o", "output"}, Cli::tr("The file to write, instead of standard output."), "FILE"}});
}

void runExport(const QCommandLineParser& parser) {
    const DocumentState state = stateFrom(parser);
    const OdeText ode = scenarioAsOde(state.scenario, state.title);
    if (ode.refusal) {
        throw Failure{.message = locatedMessage(parser.positionalArguments().front(), *ode.refusal)};
    }
    if (!parser.isSet("output")) {
        printResult(QString::fromStdString(ode.text));
    } else {
        failIfUnwritten(replaceFile(parser.value("output"), QByteArray::fromStdString(ode.text)));
    }
}

}  // namespace

Command exportCommand() {
    return {"export",
            Needs::Nothing,
            [] { return Cli::tr("Writes a model as an .ode file that XPPAUT runs."); },
            "phasescope export rosenzweig-macarthur --set K=6 -o enrichment.ode",
            addExportOptions,
            runExport};
}

}  // namespace phasescope
