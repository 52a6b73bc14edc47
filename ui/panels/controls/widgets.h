#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QToolButton>

namespace phasescope {

/// A button without a frame; `name` is its tooltip and what a screen reader says.
QToolButton* flatButton(const QString& text, const QString& name);

QToolButton* textButton(const QString& text);

QComboBox* namedComboBox(const QString& name);

/// Shows the items and the current one. Only the user's own choices emit QComboBox::activated.
void showChoices(QComboBox& box, const QStringList& items, std::size_t current);

/// Layouts without margins.
QVBoxLayout* column(QWidget* parent, int spacing);
QHBoxLayout* row(QWidget* parent, int spacing);

/// Scrolls up and down only, and has no frame.
QScrollArea* scrolling(QWidget* content);

/// The content at the top of a scrolling sheet of paper.
QScrollArea* scrollingPage(QWidget* content);

/// Unlike QWidget::setVisible(), it never opens a widget that has no parent yet as a window.
void showIf(QWidget& widget, bool shown);

/// Lets the Undo and Redo keys through to the window's own actions.
void leaveUndoToDocument(QPlainTextEdit& editor);

/// A tooltip that shows the text as it is.
QString literalTip(const QString& marked);

}  // namespace phasescope
