#include "ui/panels/controls/number_box.h"

#include <QKeyEvent>
#include <QStyle>
#include <QToolTip>

#include "ui/text/numbers.h"

namespace phasescope {

bool DocumentLineEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto& key = dynamic_cast<QKeyEvent&>(*event);
        if (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo)) {
            return false;
        }
    }
    return QLineEdit::event(event);
}

NumberBox::NumberBox(const QString& accessibleName, QWidget* parent) : DocumentLineEdit(parent) {
    setAccessibleName(accessibleName);
    setAlignment(Qt::AlignRight);
    setFixedWidth(fontMetrics().horizontalAdvance("0.000000") + 8);
    showValue();
}

void NumberBox::setValue(double value) {
    const bool same = value == value_;
    value_ = value;
    if (!same && !isModified()) {
        showValue();
    }
}

QString NumberBox::mustBePositive(double value) {
    return value > 0 ? QString() : tr("It must be positive.");
}

void NumberBox::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && isModified()) {
        showValue();
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        showValue();
        emit stepped(event->key() == Qt::Key_Up ? 1 : -1);
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        enter();
        event->setAccepted(isInvalid());  // otherwise a dialog may take it too
    } else {
        DocumentLineEdit::keyPressEvent(event);
    }
}

void NumberBox::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        enter();
        showValue();
    }
    DocumentLineEdit::focusOutEvent(event);
}

void NumberBox::enter() {
    if (!isModified()) {
        return;
    }
    const std::optional<double> typed = parseNumber(text());
    const QString reason = !typed   ? tr("“%1” is not a number.").arg(text())
                           : check_ ? check_(*typed)
                                    : QString();
    if (!reason.isEmpty()) {
        markInvalid(reason);
        return;
    }
    value_ = *typed;
    showValue();
    emit valueEntered(*typed);
}

void NumberBox::showValue() {
    int digits = 8;
    QString number = editableNumber(value_, digits);
    constexpr qsizetype kSurelyFits = 4;
    while (digits > 2 && number.size() > kSurelyFits &&
           fontMetrics().horizontalAdvance(number) > width() - 12) {
        number = editableNumber(value_, --digits);
    }
    setText(number);
    markInvalid({});
}

void NumberBox::markInvalid(const QString& reason) {
    if (isInvalid() == reason.isEmpty()) {
        setProperty("invalid", !reason.isEmpty());
        style()->polish(this);
        QToolTip::hideText();
    }
    setAccessibleDescription(reason);
    if (!reason.isEmpty()) {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), "<qt>" + reason.toHtmlEscaped() + "</qt>", this);
    }
}

}  // namespace phasescope
