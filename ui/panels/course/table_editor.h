#pragma once

#include <QPlainTextEdit>

#include "ui/panels/workbench.h"

namespace phasescope {

/// The table as it was pasted, in which a slip can be mended. Each key changes the document.
class TableEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit TableEditor(const Workbench& bench);

    /// From 1; 0 marks none. The cursor goes there too, unless the user is typing.
    void markLine(int line);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showText();
    void apply();

    const Workbench& bench_;
    std::shared_ptr<const std::string> shown_;
    int markedLine_ = 0;
};

}  // namespace phasescope
