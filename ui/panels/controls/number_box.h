#pragma once

#include <functional>

#include <QLineEdit>

namespace phasescope {

/// A line edit that leaves Undo and Redo to the document, unless it holds typing not yet entered.
class DocumentLineEdit : public QLineEdit {
    Q_OBJECT

public:
    using QLineEdit::QLineEdit;

protected:
    bool event(QEvent* event) override;
};

/// Edits one number. Text that is no number, or is refused, is marked in place with the reason.
class NumberBox : public DocumentLineEdit {
    Q_OBJECT

public:
    /// Returns why a value will not do, or nothing.
    using Check = std::function<QString(double)>;

    explicit NumberBox(const QString& accessibleName, QWidget* parent = nullptr);

    /// It does not disturb typing in progress.
    void setValue(double value);
    double value() const { return value_; }
    void setCheck(Check check) { check_ = std::move(check); }
    bool isInvalid() const { return property("invalid").toBool(); }

    static QString mustBePositive(double value);

signals:
    void valueEntered(double value);
    /// By the Up and Down keys.
    void stepped(int steps);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void enter();
    void showValue();
    void markInvalid(const QString& reason);

    double value_ = 0;
    Check check_;
};

}  // namespace phasescope
