#pragma once

#include <QDir>
#include <QLockFile>

#include "core/document/project/project.h"
#include <memory>

namespace agogic::app {

/// One running window's folder for what it would lose if it were killed. The lock tells other windows that its owner is
/// alive.
class Recovery {
public:
    /// A new one in `parent`.
    [[nodiscard]] static std::unique_ptr<Recovery> create(const QString& parent);
    /// The newest that a window which has died left work in, or null.
    [[nodiscard]] static std::unique_ptr<Recovery> claimAbandoned(const QString& parent);

    explicit Recovery(const QString& folder);

    [[nodiscard]] QString autosavePath() const { return folder_.filePath("unsaved.agogic"); }
    /// The project that the autosave belongs to, and a take that is being recorded. Empty if there is none.
    [[nodiscard]] ProjectOrigin project() const { return {read("project"), read("project-sha256").toLatin1()}; }
    [[nodiscard]] QString takePath() const { return read("take"); }
    /// The setters throw `FileError`.
    void setProject(const ProjectOrigin& origin) const {
        write("project", origin.path);
        write("project-sha256", origin.sha256);
    }
    void setTakePath(const QString& path) const { write("take", path); }

    /// What it holds and when it was left, in words.
    [[nodiscard]] QString description() const;
    void setContents(const QStringList& names) const { write("contents", names.join(u", ")); }

    /// Removes the copy of unsaved work, with the names of its files, which may be those of a deleted student.
    void forgetWork() const;
    void discard();

private:
    [[nodiscard]] QString read(const QString& name) const;
    void write(const QString& name, const QString& text) const;

    QDir folder_;
    QLockFile lock_;
};

} // namespace agogic::app
