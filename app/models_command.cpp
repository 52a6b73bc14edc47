#include <QJsonObject>

#include "app/command.h"
#include "app/output.h"
#include "core/model/read_model.h"
#include "ui/document/files/model_sources.h"
#include "ui/text/names.h"

namespace phasescope {
namespace {

void addModelsOptions(Usage& usage) {
    usage.addOptions(
        {{"json", Cli::tr("Prints JSON.")}, {"source", Cli::tr("Prints the text of one model."), "ID"}});
}

void runModels(const QCommandLineParser& parser) {
    if (!parser.positionalArguments().isEmpty()) {
        throw Failure{.message = Cli::tr("%1: unexpected argument; --help shows the usage.")
                                     .arg(parser.positionalArguments().front())};
    }
    if (parser.isSet("source")) {
        const std::optional<std::string> text = libraryText(parser.value("source"));
        if (!text) {
            throw Failure{.message = Cli::tr("%1: no such library model; “phasescope models” lists them")
                                         .arg(parser.value("source"))};
        }
        printResult(QString::fromStdString(*text));
        return;
    }
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const QString& id : libraryIds()) {
        const ModelPtr model = readModel(*libraryText(id)).model;
        const auto nameOfItem = [](const Quantity& item) { return toJson(item.name); };
        list.append(QJsonObject{{"id", id},
                                {"title", toJson(model->title.text)},
                                {"subtitle", toJson(model->subtitle.text)},
                                {"topic", toJson(model->topic)},
                                {"variables", toJson(model->variables, nameOfItem)},
                                {"parameters", toJson(model->parameters, nameOfItem)}});
        rows.push_back({id, titleOf(*model), localText(model->subtitle)});
    }
    if (parser.isSet("json")) {
        printJson(list);
    } else {
        printTable(rows);
    }
}

}  // namespace

Command modelsCommand() {
    return {"models",
            Needs::Nothing,
            [] { return Cli::tr("Lists the library of models."); },
            "phasescope models --source lotka-volterra",
            addModelsOptions,
            runModels};
}

}  // namespace phasescope
