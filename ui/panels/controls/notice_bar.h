#pragma once

#include <QFrame>

#include "ui/panels/controls/typeset_view.h"
#include "ui/style/theme.h"

namespace phasescope {

/// Says in place what went wrong, until it is dismissed.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(const Theme& theme, QWidget* parent = nullptr);

    /// An empty message hides the bar.
    void showMessage(const QString& message);
    /// With buttons that do something about it. Each dismisses the bar.
    void offer(const QString& message, const std::vector<std::pair<QString, std::function<void()>>>& choices);
    QString message() const { return isVisible() ? text_->text() : QString(); }

private:
    TextView* text_;
    QList<QWidget*> buttons_;
};

}  // namespace phasescope
