#include "ui/panels/controls/widgets.h"

#include <QKeyEvent>
#include <QScrollBar>

#include "ui/text/markup.h"

namespace phasescope {
namespace {

template <typename Layout>
Layout* bareLayout(QWidget* parent, int spacing) {
    auto* layout = new Layout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    return layout;
}

class UndoKeyFilter : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const auto* key =
            event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent*>(event) : nullptr;
        return key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
    }
};

}  // namespace

QToolButton* flatButton(const QString& text, const QString& name) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(literalTip(name));
    button->setAccessibleName(name);
    button->setProperty("flat", true);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QComboBox* namedComboBox(const QString& name) {
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setToolTip(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return box;
}

void showChoices(QComboBox& box, const QStringList& items, std::size_t current) {
    if (box.property("items").toStringList() != items) {
        box.setProperty("items", items);
        box.clear();
        box.addItems(items);
    }
    box.setCurrentIndex(static_cast<int>(current));
}

QVBoxLayout* column(QWidget* parent, int spacing) {
    return bareLayout<QVBoxLayout>(parent, spacing);
}

QHBoxLayout* row(QWidget* parent, int spacing) {
    return bareLayout<QHBoxLayout>(parent, spacing);
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    // The bar keeps its room when idle, or sliders would change length as the list below them grows.
    area->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    QScrollBar* bar = area->verticalScrollBar();
    bar->setRange(0, 0);
    bar->setEnabled(false);
    QObject::connect(bar, &QScrollBar::rangeChanged, bar,
                     [bar](int low, int high) { bar->setEnabled(high > low); });
    return area;
}

QString literalTip(const QString& marked) {
    return marked.isEmpty() ? QString() : "<qt>" + plainText(marked).toHtmlEscaped() + "</qt>";
}

QScrollArea* scrollingPage(QWidget* content) {
    auto* page = new QWidget;
    page->setObjectName("paper");
    QVBoxLayout* layout = column(page, 0);
    layout->setContentsMargins(12, 6, 4, 6);
    layout->addWidget(content);
    layout->addStretch(1);
    QScrollArea* area = scrolling(page);
    area->setObjectName("paper");
    area->setFocusPolicy(Qt::TabFocus);
    area->setAccessibleName(content->accessibleName());
    return area;
}

void showIf(QWidget& widget, bool shown) {
    if (!shown || widget.parentWidget() != nullptr) {
        widget.setVisible(shown);
    } else {
        widget.setAttribute(Qt::WA_WState_ExplicitShowHide, false);  // it will appear with its parent
    }
}

QToolButton* textButton(const QString& text) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setAccessibleName(text);
    return button;
}

void leaveUndoToDocument(QPlainTextEdit& editor) {
    editor.setUndoRedoEnabled(false);
    editor.installEventFilter(new UndoKeyFilter(&editor));
}

}  // namespace phasescope
