#pragma once

#include <memory>

#include <QDialog>
#include <QTimer>

#include "ui/document/document_state.h"
#include "ui/panels/background_job.h"
#include "ui/panels/exporting/export_choices.h"

class QLabel;
class QProgressBar;
class QPushButton;
class QSlider;

namespace phasescope {

class ExportForm;
class FigurePreview;
class TextView;

/// Exports a figure of the scenario, or an animation if the choices have one. It closes once it has.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const DocumentState& state, const ExportChoices& choices, const Theme& theme,
                 QWidget* parent = nullptr);
    ~ExportDialog() override;

    const ExportChoices& choices() const;

    /// While files are being made this only stops that, and leaves none.
    void reject() override;

signals:
    void exported(const QString& message);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void layOut();
    void refresh();
    void compute(const Script& script);
    void showFilm(const Film& film);
    void showProblem(const QString& problem);
    void showProgress(const QString& format, std::size_t done, std::size_t total);

    /// Does it as soon as the preview is of the present choices, and never if they have a fault.
    void whenReady(std::function<void()> action);
    void save();
    void copy();
    void prepareToWrite(const QString& path);
    void writeSome();

    QString fileName_;
    ExportForm* form_;
    FigurePreview* preview_;
    QSlider* scrubber_;
    QLabel* measures_;
    TextView* problem_;
    QProgressBar* progress_;
    QPushButton* save_;
    QPushButton* copy_;

    std::optional<Script> script_;
    std::optional<Film> film_;  ///< of that script, once it is whole
    std::function<void()> waiting_;
    std::unique_ptr<FilmWriter> writer_;
    QTimer writing_;
    BackgroundJob job_;
};

}  // namespace phasescope
