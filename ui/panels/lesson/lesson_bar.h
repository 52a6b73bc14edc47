#pragma once

#include <QFrame>

#include "ui/panels/lesson/lesson_player.h"
#include "ui/panels/workbench.h"

class QComboBox;
class QPlainTextEdit;
class QToolButton;

namespace phasescope {

class TextView;

/// The current step's caption, and the way to the others. It shows while the document has steps.
class LessonBar : public QFrame {
    Q_OBJECT

public:
    LessonBar(const Workbench& bench, LessonPlayer& player, QWidget* parent = nullptr);

    /// Captures the screen as a new step after the current one, and asks for its caption.
    void addStep();

private:
    QLayout* makeTools(LessonPlayer& player);
    /// It is enabled while there is a step `reach` after the current one.
    QToolButton* stepButton(const QString& text, const QString& name,
                            const std::function<void(DocumentState&, std::size_t)>& change, int reach = 0);
    void refresh();

    const Workbench& bench_;
    TextView* caption_ = nullptr;  ///< when presenting
    TextView* count_ = nullptr;
    QPlainTextEdit* editor_ = nullptr;  ///< otherwise
    QComboBox* steps_ = nullptr;
    TextView* advice_ = nullptr;
};

}  // namespace phasescope
