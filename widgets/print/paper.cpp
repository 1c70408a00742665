#include "widgets/print/paper.h"

#include <QLocale>

#include <algorithm>
#include <array>

namespace agogic::widgets {

Paper usualPaper() {
    static constexpr std::array letterLands{QLocale::UnitedStates, QLocale::Canada, QLocale::Mexico,
                                            QLocale::Philippines,  QLocale::Chile,  QLocale::Colombia};
    const QLocale locale = QLocale::system();
    return locale != QLocale::c() && std::ranges::count(letterLands, locale.territory()) > 0 ? Paper::Letter
                                                                                             : Paper::A4;
}

} // namespace agogic::widgets
