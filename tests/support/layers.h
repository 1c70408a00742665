#pragma once

// Tests and tools use every layer, so they see the names of all.
namespace agogic {

namespace models {}
namespace formats {}
namespace hearing {}
namespace align {}
namespace importing {}
namespace analysis {}
namespace versions {}
namespace comparison {}
namespace feedback {}
namespace listening {}
namespace reports {}
namespace widgets {}
namespace app {}

namespace testing {
using namespace models;
using namespace formats;
using namespace hearing;
using namespace align;
using namespace importing;
using namespace analysis;
using namespace versions;
using namespace comparison;
using namespace feedback;
using namespace listening;
using namespace reports;
using namespace widgets;
using namespace app;
} // namespace testing

} // namespace agogic
