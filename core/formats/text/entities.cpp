#include "core/formats/text/entities.h"

#include "core/formats/text/names.h"

#include <QRegularExpression>

#include <map>

namespace agogic::formats {

QString withoutEntities(QString name) {
    static const std::map<QString, char16_t> marks{{"uml", 0x308},  {"acute", 0x301}, {"grave", 0x300},
                                                   {"circ", 0x302}, {"tilde", 0x303}, {"cedil", 0x327},
                                                   {"ring", 0x30A}, {"caron", 0x30C}};
    for (const auto& [word, mark] : marks) {
        if (name.contains(word + u';'))
            name.replace(QRegularExpression("&(\\w)" + word + u';'), QStringLiteral("\\1") + QChar(mark));
    }
    return tidyName(name.replace("&amp;", "&"));
}

} // namespace agogic::formats
