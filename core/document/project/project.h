#pragma once

#include "core/document/model_settings.h"
#include "core/document/source.h"

// The `.agogic` file. docs/projects.md states the format: every released version must keep opening.
namespace agogic {

constexpr int projectFormatVersion = 2;

struct ProjectSettings {
    ModelSettings models;
    Feature feature = Feature::Tempo;
    /// The names of the recording in view and of the one that it is matched with; either may be empty.
    QString shown;
    QString partner;

    bool operator==(const ProjectSettings&) const = default;
};

struct Project {
    /// The path of an embedded file is the project's, followed by the file's own folder and name.
    std::vector<Source> sources;
    ProjectSettings settings;
};

[[nodiscard]] bool isProject(const QString& path, const QByteArray& bytes);
/// False too for what cannot be read.
[[nodiscard]] bool isProjectFile(const QString& path);

/// A file that is referred to and has moved is looked for beside the project, and in `searchFolder`.
/// Throws `FileError`.
[[nodiscard]] Project readProject(const QString& path, const QByteArray& bytes, const QString& searchFolder = {});

/// Embeds each file of up to this size, and refers to a larger one, and to all sound, by its relative path.
constexpr qint64 mostEmbeddedBytes = 16 << 20;

/// Replaces the file only once the new one is whole. Throws `FileError`.
void saveProject(const QString& path, const Project& project, qint64 embeddedBytes = mostEmbeddedBytes);

} // namespace agogic
