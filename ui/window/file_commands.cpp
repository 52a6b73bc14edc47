#include "ui/window/file_commands.h"

#include <sstream>

#include <QFileDialog>

#include "core/model/limits.h"
#include "ui/document/model_sources.h"
#include "ui/export/figure_file.h"
#include "ui/export/tables.h"
#include "ui/panels/library_dialog.h"
#include "ui/text/diagnostic_text.h"

namespace phasescope {

FileCommands::FileCommands(const Workbench& bench, QWidget& window)
    : QObject(&window), bench_(bench), window_(window) {}

void FileCommands::openText(const std::string& text, const QString& name) {
    const ReadResult read = readEditorText(text);
    if (read.model) {
        bench_.document.edit(tr("Open %1").arg(name),
                             [&](DocumentState& state) { state = openingState(read.model); });
    }
    if (read.diagnostics.empty()) {
        emit failed({});
        return;
    }
    const Diagnostic& first = read.diagnostics.front();
    emit failed(first.span.line > 0
                    ? tr("%1, line %2: %3").arg(name, QString::number(first.span.line), describe(first))
                    : name + ": " + describe(first));
}

void FileCommands::newModel() {
    openText(blankModelText(), tr("a new model"));
    emit editingWanted();
}

void FileCommands::browseLibrary() {
    auto* dialog = new LibraryDialog(bench_.theme, &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &LibraryDialog::modelChosen, this,
            [this](const QString& id) { openText(*libraryText(id), id); });
    dialog->open();
}

void FileCommands::chooseFileToOpen() {
    auto* dialog = new QFileDialog(&window_, tr("Open a model"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({tr("Models (*.ode *.model *.txt)"), tr("All files (*)")});
    connect(dialog, &QFileDialog::fileSelected, this, &FileCommands::openFile);
    dialog->open();
}

void FileCommands::openFile(const QString& path) {
    const FileText file = readTextFile(path, limits::kTextBytes);
    if (file.text) {
        openText(*file.text, QFileInfo(path).fileName());
    } else {
        emit failed(file.error);
    }
}

void FileCommands::chooseFileToWrite(const QStringList& filters,
                                     const std::function<void(const QString&)>& write) {
    auto* dialog = new QFileDialog(&window_, tr("Export"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    const auto useSuffixOf = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    useSuffixOf(filters.front());
    connect(dialog, &QFileDialog::filterSelected, dialog, useSuffixOf);
    connect(dialog, &QFileDialog::fileSelected, this, write);
    dialog->open();
}

void FileCommands::save(const QString& path, const QByteArray& bytes) {
    const std::optional<QString> error = writeFile(path, bytes);
    emit failed(error.value_or(QString()));
    if (!error) {
        emit done(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    }
}

void FileCommands::exportFigure(const std::vector<ChartKind>& panes) {
    chooseFileToWrite(
        {tr("PDF (*.pdf)"), tr("SVG (*.svg)"), tr("PNG image (*.png)")}, [this, panes](const QString& path) {
            const std::optional<FigureFormat> format = figureFormatOf(path);
            if (!format) {
                emit failed(
                    tr("%1: the name must end in .pdf, .svg or .png").arg(QDir::toNativeSeparators(path)));
            } else if (bench_.results.snapshot()) {
                save(path, encodeFigure(
                               *format,
                               {.panes = panes, .size = usualFigureSize(panes.size()), .dpi = 2 * kLayoutDpi},
                               bench_.results.snapshot()));
            }
        });
}

void FileCommands::exportBranches() {
    chooseFileToWrite({tr("Table (*.csv)")}, [this](const QString& path) {
        const SnapshotPtr& snapshot = bench_.results.snapshot();
        const Sweep* sweep = snapshot ? snapshot->shownSweep() : nullptr;
        if (sweep == nullptr || !sweep->describes(snapshot->scenario)) {
            emit failed(tr("The bifurcation diagram is not ready, so there are no branches to export."));
            return;
        }
        std::ostringstream table;
        writeBranchesCsv(table, snapshot->model(), sweep->diagram);
        save(path, QByteArray::fromStdString(table.str()));
    });
}

}  // namespace phasescope
