#include <algorithm>

#include <QFileInfo>
#include <QRegularExpression>

#include "app/command.h"
#include "app/scenario_options.h"
#include "core/live/pipeline.h"
#include "ui/document/edits.h"
#include "ui/document/layer_names.h"
#include "ui/export/figure_file.h"

namespace phasescope {
namespace {

constexpr double kSmallestSide = 100;  // in layout pixels
constexpr double kLargestSide = 16'000;
constexpr double kMostPixels = 100e6;
constexpr double kPrintDpi = 300;

void addRenderOptions(QCommandLineParser& parser) {
    addScenarioOptions(parser);
    parser.addOptions(
        {{{"o", "output"}, Cli::tr("The file to write: .pdf, .svg or .png."), "FILE"},
         {"pane", Cli::tr("The panes, separated by commas: %1.").arg(chartIds().join(", ")), "LIST"},
         {"size", Cli::tr("In pixels, as 800x600, or on paper, as 12cmx9cm or 5inx4in."), "SIZE"},
         {"dpi", Cli::tr("The resolution of a PNG; 300 by default for a size on paper."), "N"},
         {"title", Cli::tr("A title above the figure."), "TEXT"},
         {"show", Cli::tr("Layers to add, separated by commas: %1.").arg(layerIds().join(", ")), "LIST"},
         {"hide", Cli::tr("Layers to leave out."), "LIST"},
         {"param", Cli::tr("The parameter of the bifurcation diagram. Give two for the map."),
          "NAME=LOW:HIGH"},
         {"until", Cli::tr("The time at which orbits end."), "T"}});
}

QStringList listFrom(const QCommandLineParser& parser, const QString& name) {
    return parser.values(name).join(',').remove(' ').split(',', Qt::SkipEmptyParts);
}

void applyLayers(const QCommandLineParser& parser, Layers& layers) {
    for (const char* option : {"show", "hide"}) {
        for (const QString& id : listFrom(parser, option)) {
            const LayerFlag flag = layerWithId(id);
            if (flag == nullptr) {
                throw Failure{
                    .message = Cli::tr("--%1 %2: the layers are %3").arg(option, id, layerIds().join(", "))};
            }
            layers.*flag = option == QStringLiteral("show");
        }
    }
}

void applySweeps(const QCommandLineParser& parser, Scenario& scenario) {
    QStringList texts = parser.values("param");
    std::ranges::reverse(texts);  // the one swept last goes across
    for (const QString& text : texts) {
        const Swept swept = sweptFrom(text, "--param", *scenario.model);
        scenario.sliders[swept.index] = {swept.range};
        sweepAlong(scenario, swept.index);
    }
}

std::vector<ChartKind> panesFrom(const QCommandLineParser& parser) {
    std::vector<ChartKind> panes;
    for (const QString& id : listFrom(parser, "pane")) {
        const std::optional<ChartKind> kind = chartWithId(id);
        if (!kind) {
            throw Failure{.message = Cli::tr("--pane %1: the panes are %2").arg(id, chartIds().join(", "))};
        }
        panes.push_back(*kind);
    }
    return panes.empty() ? Figure().panes : panes;
}

void applySize(const QCommandLineParser& parser, Figure& figure) {
    static const QRegularExpression form(R"(^([\d.,]+)(cm|mm|in|)[x×]([\d.,]+)(cm|mm|in|)$)");
    const QRegularExpressionMatch match = form.match(parser.value("size").remove(' '));
    const QString unit = match.captured(4);
    if (parser.isSet("size") &&
        (!match.hasMatch() || (match.capturedLength(2) > 0 && match.captured(2) != unit))) {
        throw Failure{
            .message =
                Cli::tr("--size %1: expected a size such as 800x600 or 12cmx9cm").arg(parser.value("size"))};
    }
    figure.dpi = parser.isSet("dpi") ? positiveNumberFrom(parser, "dpi")
                 : unit.isEmpty()    ? kLayoutDpi
                                     : kPrintDpi;
    figure.size = usualFigureSize(figure.panes.size());
    if (parser.isSet("size")) {
        const double inches = unit == "cm"   ? 1 / 2.54
                              : unit == "mm" ? 1 / 25.4
                              : unit == "in" ? 1
                                             : 1 / figure.dpi;
        figure.size =
            QSizeF(numberFrom(match.captured(1), "--size"), numberFrom(match.captured(3), "--size")) *
            inches * kLayoutDpi;
    }
    const QSizeF pixels = figure.size * std::max(1.0, figure.dpi / kLayoutDpi);
    if (std::max(pixels.width(), pixels.height()) > kLargestSide ||
        pixels.width() * pixels.height() > kMostPixels) {
        throw Failure{.message =
                          Cli::tr("The figure is past the limit of %1 pixels a side, or %2 million in all.")
                              .arg(kLargestSide)
                              .arg(kMostPixels / 1e6)};
    }
    if (std::min(figure.size.width(), figure.size.height()) < kSmallestSide || figure.dpi < 10) {
        throw Failure{.message = Cli::tr("The figure is too small to read; choose a larger --size.")};
    }
}

void runRender(const QCommandLineParser& parser) {
    Scenario scenario = stateFrom(parser).scenario;
    const QString path = parser.value("output");
    const std::optional<FigureFormat> format = figureFormatOf(path);
    if (!format) {
        throw Failure{.message = path.isEmpty()
                                     ? Cli::tr("Name the file to write with -o.")
                                     : Cli::tr("%1: the name must end in .pdf, .svg or .png").arg(path)};
    }
    if (parser.isSet("until")) {
        scenario.duration = numberFrom(parser.value("until"), "--until") - scenario.model->startTime;
        if (scenario.duration <= 0) {
            throw Failure{.message =
                              Cli::tr("--until %1: it must be after the start").arg(parser.value("until"))};
        }
    }
    Figure figure{.panes = panesFrom(parser), .title = parser.value("title")};
    applySize(parser, figure);
    applyLayers(parser, scenario.layers);
    applySweeps(parser, scenario);
    wantResultsFor(figure, scenario);
    if (const std::optional<QString> error =
            writeFile(path, encodeFigure(*format, figure, computeSnapshot(scenario)))) {
        throw Failure{ExitStatus::WorkFailed, *error};
    }
}

}  // namespace

Command renderCommand() {
    return {"render",
            Needs::Painting,
            [] { return Cli::tr("Draws a figure; it needs no display."); },
            "phasescope render rosenzweig-macarthur --set K=6 --pane phase,time -o enrichment.pdf",
            addRenderOptions,
            runRender};
}

}  // namespace phasescope
