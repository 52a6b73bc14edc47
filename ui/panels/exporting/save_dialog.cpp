#include "ui/panels/exporting/save_dialog.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>

#include "ui/text/names.h"

namespace phasescope {

class SaveDialog {
    Q_DECLARE_TR_FUNCTIONS(SaveDialog)
};

QString fileNameFor(const QString& title) {
    static const QRegularExpression awkward(R"([^\p{L}\p{N}]+)");
    return title.toLower().split(awkward, Qt::SkipEmptyParts).join('-').left(60);
}

void askWhereToSave(QWidget& parent, const Model& model, const QString& suffix,
                    const std::function<void(const QString&)>& chosen) {
    auto* dialog = new QFileDialog(&parent, SaveDialog::tr("Export"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilter(SaveDialog::tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix));
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(fileNameFor(titleOf(model)) + '.' + suffix);
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent,
                     [&parent, suffix, chosen](const QString& typed) {
                         // Qt takes the ".5" of "K=3.5" for a suffix, and then has not asked about the file
                         // that we write.
                         const bool complete = typed.endsWith('.' + suffix, Qt::CaseInsensitive);
                         const QString path = complete ? typed : typed + '.' + suffix;
                         if (complete || !QFileInfo::exists(path)) {
                             chosen(path);
                         } else {
                             askBeforeReplacing(parent, path, [chosen, path] { chosen(path); });
                         }
                     });
    dialog->open();
}

void askBeforeReplacing(QWidget& parent, const QString& path, const std::function<void()>& agreed) {
    auto* question =
        new QMessageBox(QMessageBox::Warning, SaveDialog::tr("Export"),
                        SaveDialog::tr("%1 already exists. Replace it?").arg(QFileInfo(path).fileName()),
                        QMessageBox::Yes | QMessageBox::No, &parent);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    question->setDefaultButton(QMessageBox::No);
    QObject::connect(question, &QDialog::finished, &parent, [agreed](int answer) {
        if (answer == QMessageBox::Yes) {
            agreed();
        }
    });
    question->open();
}

}  // namespace phasescope
