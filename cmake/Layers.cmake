# The layers, lowest first. Each may include only those before it. docs/architecture.md says what each is for.
set(AGOGIC_LAYERS
    core/base core/music core/models core/formats core/hearing core/align core/document core/import core/analysis
    core/versions core/comparison core/feedback core/listening core/reports core/engraving core/library
    widgets app tests tools)
# These see no Qt: numbers in, numbers out.
set(AGOGIC_PLAIN_FOLDERS "^core/(base|music|models/[a-z]+)$")
set(AGOGIC_MOST_FILES_IN_FOLDER 50)
