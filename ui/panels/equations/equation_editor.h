#pragma once

#include <QPlainTextEdit>
#include <QTimer>
#include <QWidget>

#include "ui/panels/workbench.h"

class QToolButton;

namespace phasescope {

class TextView;

/// The model's text. It applies as one types; an error is marked in place while the last good model stays.
class EquationEditor : public QWidget {
    Q_OBJECT

public:
    explicit EquationEditor(const Workbench& bench, QWidget* parent = nullptr);

    /// Puts the cursor at the end of the first equation.
    void beginEditing();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void apply();
    void showDocumentText();
    void showReading();
    void readAsProduct();
    QTextCursor cursorOver(const TextSpan& span) const;

    const Workbench& bench_;
    QPlainTextEdit* text_;
    TextView* message_;
    QToolButton* asProduct_;
    QTimer pause_;
    std::optional<std::string> shown_;  ///< the document's text when it was last shown or applied
    std::optional<AmbiguousName> ambiguous_;
};

}  // namespace phasescope
