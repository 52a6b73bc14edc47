#include "ui/panels/equations/equation_editor.h"

#include <algorithm>

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QScrollBar>
#include <QSyntaxHighlighter>
#include <QTextBlock>

#include "ui/panels/controls/typeset_view.h"
#include "ui/panels/controls/widgets.h"
#include "ui/text/diagnostic_text.h"
#include "ui/text/markup.h"

namespace phasescope {
namespace {

/// Lets the equations stand out from the comments and directives around them.
class CommentDimmer : public QSyntaxHighlighter {
public:
    CommentDimmer(QTextDocument* document, const QColor& colour)
        : QSyntaxHighlighter(document), colour_(colour) {}

protected:
    void highlightBlock(const QString& line) override {
        if (const auto start = static_cast<int>(line.indexOf('#')); start >= 0) {
            setFormat(start, static_cast<int>(line.size()) - start, colour_);
        }
    }

private:
    QColor colour_;
};

/// Columns count characters, and Qt counts UTF-16 units.
int unitsBefore(const QString& line, int column) {
    return static_cast<int>(
        QString::fromStdU32String(
            line.toStdU32String().substr(0, static_cast<std::size_t>(std::max(0, column - 1))))
            .size());
}

}  // namespace

EquationEditor::EquationEditor(const Workbench& bench, QWidget* parent)
    : QWidget(parent),
      bench_(bench),
      text_(new QPlainTextEdit),
      message_(new TextView(0.87 * bench.theme.textSize, bench.theme.error)),
      asProduct_(new QToolButton) {
    QFont font(QStringList{"DejaVu Sans Mono", "Menlo", "Consolas"});
    font.setStyleHint(QFont::Monospace);
    font.setPixelSize(qRound(0.9 * bench.theme.textSize));
    text_->setFont(font);
    text_->setAccessibleName(tr("Text of the model"));
    leaveUndoToDocument(*text_);
    text_->setTabChangesFocus(true);
    // As tall as its text and a spare line, so that a short model leaves room for its sliders.
    const auto fitText = [this, most = qRound(14 * bench.theme.textSize)] {
        const int lines = std::max(3, qRound(text_->document()->size().height()) + 1);
        text_->setFixedHeight(std::min(most, lines * text_->fontMetrics().lineSpacing() + 16));
    };
    connect(text_->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            fitText, Qt::QueuedConnection);
    fitText();
    text_->installEventFilter(this);
    new CommentDimmer(text_->document(), bench.theme.tint(bench.theme.softInk, 0.75));
    message_->setObjectName("editorMessage");

    QVBoxLayout* layout = column(this, 4);
    layout->addWidget(text_);
    layout->addWidget(message_);
    layout->addWidget(asProduct_, 0, Qt::AlignLeft);

    // Long enough for the letters of one name not to make a slider each.
    pause_.setSingleShot(true);
    pause_.setInterval(180);
    connect(text_, &QPlainTextEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
    connect(&pause_, &QTimer::timeout, this, &EquationEditor::apply);
    connect(asProduct_, &QToolButton::clicked, this, &EquationEditor::readAsProduct);
    bench.followDocument(this, [this] { showDocumentText(); });
}

void EquationEditor::beginEditing() {
    QTextCursor cursor(
        text_->document()->findBlockByNumber(std::max(0, bench_.document.model().variables[0].line - 1)));
    text_->verticalScrollBar()->setValue(cursor.block().firstLineNumber());
    cursor.movePosition(QTextCursor::EndOfBlock);
    text_->setTextCursor(cursor);
    text_->setFocus();
}

bool EquationEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    // So that Undo, Save and the like see what was just typed.
    const bool command = event->type() == QEvent::ShortcutOverride &&
                         dynamic_cast<QKeyEvent&>(*event).modifiers().testFlag(Qt::ControlModifier);
    const auto* focus = event->type() == QEvent::FocusOut ? dynamic_cast<QFocusEvent*>(event) : nullptr;
    // New text may replace the very widget that the user is giving the focus to, so Qt must finish first.
    if (focus != nullptr && focus->reason() <= Qt::BacktabFocusReason) {
        QMetaObject::invokeMethod(this, &EquationEditor::apply, Qt::QueuedConnection);
    } else if (command || focus != nullptr) {
        apply();
    }
    return false;
}

void EquationEditor::showEvent(QShowEvent* /*event*/) {
    showReading();
}

void EquationEditor::apply() {
    if (!text_->document()->isModified()) {
        return;
    }
    pause_.stop();
    text_->document()->setModified(false);
    const std::string typed = text_->toPlainText().toStdString();
    if (std::exchange(shown_, typed) != typed) {
        bench_.document.edit(
            tr("Edit the equations"), [&](DocumentState& state) { replaceText(state, typed); },
            Document::Merge::WithRecent);
    }
    showReading();
}

void EquationEditor::showDocumentText() {
    const std::string& text = bench_.document.state().text;
    if (shown_ == text) {
        return;
    }
    shown_ = text;
    const int position = text_->textCursor().position();
    const int scrolled = text_->verticalScrollBar()->value();
    text_->setPlainText(QString::fromStdString(text));
    text_->document()->setModified(false);
    QTextCursor cursor(text_->document());
    cursor.setPosition(std::min(position, text_->document()->characterCount() - 1));
    text_->setTextCursor(cursor);
    text_->verticalScrollBar()->setValue(scrolled);
    showReading();
}

QTextCursor EquationEditor::cursorOver(const TextSpan& span) const {
    const QTextBlock block = text_->document()->findBlockByNumber(span.line - 1);
    QTextCursor cursor(text_->document());
    if (block.isValid()) {
        // Something missing at the end of a line is marked on its last character.
        const int to = unitsBefore(block.text(), span.column + std::max(1, span.length));
        cursor.setPosition(block.position() +
                           std::min(unitsBefore(block.text(), span.column), std::max(0, to - 1)));
        cursor.setPosition(block.position() + to, QTextCursor::KeepAnchor);
    }
    return cursor;
}

void EquationEditor::showReading() {
    if (!isVisible()) {
        return;
    }
    const Theme& theme = bench_.theme;
    const ReadResult read = readEditorText(*shown_);
    QList<QTextEdit::ExtraSelection> marks;
    const auto markSpan = [&](const TextSpan& span, const QColor& colour) {
        QTextEdit::ExtraSelection& mark = marks.emplace_back();
        mark.cursor = cursorOver(span);
        mark.format.setBackground(theme.tint(colour, 0.18));
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        mark.format.setUnderlineColor(colour);
    };
    for (const Diagnostic& diagnostic : read.diagnostics) {
        markSpan(diagnostic.span, diagnostic.severity == Severity::Error ? theme.error : theme.cycleInk);
    }
    ambiguous_ = read.model && !read.ambiguousNames.empty() ? std::optional(read.ambiguousNames.front())
                                                            : std::nullopt;
    for (const AmbiguousName& name : ambiguous_ ? read.ambiguousNames : std::vector<AmbiguousName>()) {
        for (const TextSpan& span : name.spans) {
            markSpan(span, theme.cycleInk);
        }
    }
    text_->setExtraSelections(marks);

    asProduct_->setVisible(ambiguous_.has_value());
    QString message;
    if (ambiguous_) {
        asProduct_->setText(tr("Read it as %1").arg(QString::fromStdString(ambiguous_->replacement)));
        message = tr("%1 is read as one parameter, but it could be a product.").arg(symbol(ambiguous_->name));
    } else if (!read.diagnostics.empty()) {
        const Diagnostic& first = read.diagnostics.front();
        message = first.span.line > 0 ? tr("Line %1: %2").arg(first.span.line).arg(describe(first))
                                      : describe(first);
    }
    message_->setColour(read.model ? theme.cycleInk : theme.error);
    message_->setText(message);
    message_->setVisible(!message.isEmpty());
}

void EquationEditor::readAsProduct() {
    std::vector<QTextCursor> places;
    for (const TextSpan& span : ambiguous_->spans) {
        places.push_back(cursorOver(span));
    }
    for (QTextCursor& place : places) {
        place.insertText(QString::fromStdString(ambiguous_->replacement));
    }
    apply();
    text_->setFocus();
}

}  // namespace phasescope
