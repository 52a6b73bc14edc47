#include "ui/panels/library_dialog.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QVBoxLayout>

#include "core/model/read_model.h"
#include "ui/document/model_sources.h"
#include "ui/text/names.h"

namespace phasescope {

LibraryDialog::LibraryDialog(const Theme& theme, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Library"));
    auto* list = new QListWidget;
    list->setAccessibleName(tr("Models"));
    list->setSpacing(3);
    for (const QString& id : libraryIds()) {
        const ModelPtr model = readModel(*libraryText(id)).model;
        auto* item = new QListWidgetItem(titleOf(*model) + '\n' + localText(model->subtitle), list);
        item->setData(Qt::UserRole, id);
    }
    list->setCurrentRow(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(list);
    layout->addWidget(buttons);
    resize((QSizeF(36, 40) * theme.textSize).toSize());

    connect(list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this,
            [this, list] { emit modelChosen(list->currentItem()->data(Qt::UserRole).toString()); });
}

}  // namespace phasescope
