#pragma once

#include <optional>

#include <QDialog>

#include "core/live/scenario.h"
#include "ui/style/theme.h"

class QLineEdit;
class QPushButton;
class QRadioButton;

namespace phasescope {

class TextView;

/// Asks at which times a table of the orbits has its rows.
class RowsDialog : public QDialog {
    Q_OBJECT

public:
    RowsDialog(Scenario scenario, const Theme& theme, QWidget* parent);

    /// Once it is accepted: the time between rows, or nothing for the points that are drawn.
    std::optional<double> every() const;

private:
    QString fault() const;
    void refresh();

    Scenario scenario_;
    QRadioButton* regular_;
    QLineEdit* every_;
    TextView* problem_;
    QPushButton* save_;
};

}  // namespace phasescope
