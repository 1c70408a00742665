#include "core/engraving/engraver.h"
