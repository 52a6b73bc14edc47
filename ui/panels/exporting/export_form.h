#pragma once

#include <functional>
#include <vector>

#include <QWidget>

#include "ui/panels/exporting/export_choices.h"

class QCheckBox;
class QComboBox;
class QVBoxLayout;

namespace phasescope {

class NumberBox;

/// The controls of the export dialog.
class ExportForm : public QWidget {
    Q_OBJECT

public:
    ExportForm(Scenario scenario, ExportChoices choices, QWidget* parent = nullptr);

    const Scenario& scenario() const { return scenario_; }
    const ExportChoices& choices() const { return choices_; }
    /// Why the choices make no figure, or nothing.
    QString fault() const;

    /// The height that the figure took, while it is free to choose one.
    void showHeight(double height);

signals:
    void changed();

private:
    void addPanes();
    void addRow();
    void addAnimation();
    void addSize();
    void addLook();
    void addFormat();

    void addHeading(const QString& text);
    void addLine(std::initializer_list<QWidget*> widgets);
    QCheckBox* checkBox(const QString& text, const std::function<bool()>& read,
                        const std::function<void(bool)>& write);
    QCheckBox* checkBox(const QString& text, bool& flag);
    QComboBox* comboBox(const QString& name, const QStringList& items,
                        const std::function<std::size_t()>& read,
                        const std::function<void(std::size_t)>& write);
    NumberBox* numberBox(const QString& name, const std::function<double()>& read,
                         const std::function<void(double)>& write, std::optional<Range> allowed = {});
    void showChoicesNow();
    void noteChange();

    Scenario scenario_;
    ExportChoices choices_;
    double freeHeight_ = 0;
    bool panesChosen_ = false;  ///< in this form, and not merely those of the window
    QString rowFault_;
    QVBoxLayout* layout_;
    std::vector<std::function<void()>> updates_;  ///< each brings a control into line with the choices
};

}  // namespace phasescope
