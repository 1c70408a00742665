precompile_headers(widget_headers LIBRARIES Qt6::Widgets HEADERS <QApplication> <QBoxLayout> <QComboBox> <QDateTime>
    <QDir> <QFileInfo> <QJsonArray> <QJsonDocument> <QJsonObject> <QLabel> <QMainWindow> <QMenu> <QMouseEvent>
    <QPainter> <QPushButton> <QRegularExpression> <QTimer> <QTreeWidget>)
optimise_lightly(widget_headers)

add_library(agogic_widgets STATIC)
add_folders(agogic_widgets .)
set_target_properties(agogic_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(agogic_widgets
    PUBLIC agogic_engraving Qt6::Widgets
    PRIVATE PkgConfig::PugiXml QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport Qt6::Svg
)
optimise_lightly(agogic_widgets)
use_headers(agogic_widgets widget_headers)
