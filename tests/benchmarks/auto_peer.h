#pragma once

#include <map>

#include <QString>
#include <QTemporaryDir>

namespace phasescope {

/// AUTO-07p on the Rosenzweig–MacArthur model, compiled in a scratch folder. It needs gfortran, and AUTO
/// where Debian puts it or in AUTO_DIR.
class AutoPeer {
public:
    AutoPeer();

    bool isCompiled() const { return compiled_; }

    /// Follows equilibria for K from 0.5 to 8, then the cycles of the Hopf point. Returns their periods by K.
    std::map<double, double> sweep() const;

private:
    /// The rows of AUTO's table of solutions.
    QList<QStringList> run(const QByteArray& constants) const;

    QTemporaryDir folder_;
    bool compiled_ = false;
};

}  // namespace phasescope
