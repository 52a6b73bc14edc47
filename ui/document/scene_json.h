#pragma once

#include <map>

#include "ui/document/document_state.h"
#include "ui/document/json_fields.h"

namespace phasescope {

// A scene is a scenario with its layout: the screen of a document, or of one of its steps.
// docs/document-format.md describes the fields.

/// The model's text is left out if it is that of `usual`.
QJsonObject scenarioJson(const Scenario& scenario, const Model* usual);
QJsonObject layoutJson(const Layout& layout);

class SceneReader {
public:
    /// A scene that names no model has `usual`. Fields that it lacks are as the model opens.
    DocumentState read(const Field& scene, const ModelPtr& usual);

private:
    ModelPtr readModelOf(const Field& scene, const ModelPtr& usual);

    std::map<std::string, ModelPtr> models_;      ///< by text: steps glide only within one model
    std::map<ModelPtr, DocumentState> openings_;  ///< so that scenes share the model's table
};

/// The words for each enumeration, in its order.
namespace file_words {
inline const QStringList kMethods{"auto", "euler", "heun", "rk4"};
inline const QStringList kSeparators{"tab", "semicolon", "comma", "spaces"};
inline const QStringList kDecimalMarks{"point", "comma"};
inline const QStringList kLosses{"linear", "log"};
inline const QStringList kFits{"none", "guessed", "all", "data"};
}  // namespace file_words

}  // namespace phasescope
