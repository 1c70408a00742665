#pragma once

#include "core/document/document.h"
#include "core/document/model_settings.h"
#include "core/document/project/migration.h"
#include "core/document/source.h"
#include <map>

// The `.agogic` file. docs/projects.md states the format: every released version must keep opening.
namespace agogic {
inline namespace document {

constexpr int projectFormatVersion = 5;

struct ProjectSettings {
    ModelSettings models;
    Feature feature = Feature::Tempo;
    /// The recording in view and the one that it is matched with; either may be null.
    TakeId shown;
    TakeId partner;

    bool operator==(const ProjectSettings&) const = default;
};

/// A few numbers from a take's analysis, by their names.
using KeyResults = std::map<QString, double>;

/// What the program that saved a project found in it, so that a later one can say what has moved.
struct SavedResults {
    /// Empty in a project of format 4 or before.
    QString version;
    /// The hash of its methods' sources.
    QString methods;
    std::map<TakeId, KeyResults> ofTakes;
};

/// The path of an embedded file is the project's, followed by the file's own folder and name.
struct Project : Document {
    Project() = default;
    Project(const Document& held, ProjectSettings chosen) : Document(held), settings(std::move(chosen)) {}

    ProjectSettings settings;
    SavedResults results;
    /// Set if it was read in format 1 or 2.
    std::optional<LinksByName> linksByName;
};

/// Which project was opened, and in what state.
struct ProjectOrigin {
    QString path;
    QByteArray sha256;
    SavedResults results;

    /// Whether saving to `target` would erase what another window or program has saved there since.
    [[nodiscard]] bool conflictsWith(const QString& target) const;
};

[[nodiscard]] bool isProject(const QString& path, const QByteArray& bytes);
/// False too for what cannot be read.
[[nodiscard]] bool isProjectFile(const QString& path);

/// A file that is referred to and has moved is looked for beside the project, and in `searchFolder`.
/// For `salt`, see `JsonReader`. Throws `FileError`.
[[nodiscard]] Project readProject(const QString& path, const QByteArray& bytes, const QString& searchFolder = {},
                                  const QUuid& salt = {});

/// The state of a file as it was read; for a missing one, as it was saved. Throws `FileError`.
[[nodiscard]] std::optional<formats::FileDigest> digestOf(const Source& source);

/// Embeds each file of up to this size, and refers to a larger one, and to all sound, by its relative path.
constexpr qint64 mostEmbeddedBytes = 16 << 20;

/// Replaces the file only once the new one is whole. Throws `FileError`.
ProjectOrigin saveProject(const QString& path, const Project& project, qint64 embeddedBytes = mostEmbeddedBytes);

} // namespace document
} // namespace agogic
