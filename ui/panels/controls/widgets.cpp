#include "ui/panels/controls/widgets.h"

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
    return area;
}

QString literalTip(const QString& marked) {
    return marked.isEmpty() ? QString() : "<qt>" + plainText(marked).toHtmlEscaped() + "</qt>";
}

}  // namespace phasescope
