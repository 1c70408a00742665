#include "core/document/relabelling.h"

namespace agogic {
inline namespace document {

bool areSameButForLabels(const Recording& first, const Recording& second) {
    if (&first == &second || !first.isSameTake(second))
        return &first == &second;
    if (first.form == second.form && first.fields == second.fields)
        return first == second;
    Recording relabelled = first;
    relabelled.form = second.form;
    relabelled.fields = second.fields;
    return relabelled == second;
}

} // namespace document
} // namespace agogic
