#pragma once

#include <QMainWindow>

#include "ui/panels/sliders/parameter_player.h"
#include "ui/panels/workbench.h"

namespace phasescope {

/// Owns the document and the worker, and wires the parts of the window together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(DocumentState state);
    ~MainWindow() override;

    const Document& document() const { return document_; }
    const LiveResults& results() const { return results_; }

private:
    Document document_;
    LiveResults results_;
    ParameterPlayer player_;
    Workbench bench_;
};

}  // namespace phasescope
