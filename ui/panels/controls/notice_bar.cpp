#include "ui/panels/controls/notice_bar.h"

#include "ui/panels/controls/widgets.h"

namespace phasescope {

NoticeBar::NoticeBar(const Theme& theme, QWidget* parent)
    : QFrame(parent), text_(new TextView(0.93 * theme.textSize, theme.error)) {
    setObjectName("notice");
    QToolButton* dismiss = flatButton(QStringLiteral("✕"), tr("Dismiss"));
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    QHBoxLayout* layout = row(this, 8);
    layout->setContentsMargins(12, 4, 6, 4);
    layout->addWidget(text_, 1);
    layout->addWidget(dismiss);
    hide();
}

void NoticeBar::showMessage(const QString& message) {
    offer(message, {});
}

void NoticeBar::offer(const QString& message,
                      const std::vector<std::pair<QString, std::function<void()>>>& choices) {
    for (QWidget* button : std::exchange(buttons_, {})) {
        button->hide();
        button->deleteLater();
    }
    for (const auto& [name, act] : choices) {
        QToolButton* button = textButton(name);
        connect(button, &QToolButton::clicked, this, &QWidget::hide);
        connect(button, &QToolButton::clicked, this, act);
        buttons_ << button;
        dynamic_cast<QHBoxLayout&>(*layout()).insertWidget(static_cast<int>(buttons_.size()), button);
    }
    text_->setText(message);
    setVisible(!message.isEmpty());
}

}  // namespace phasescope
