/* A plugin from a later ABI. Being C, it also shows that the header is. */
#include "schemas/plugin_abi.h"

const NerodePlugin nerode_plugin = {NERODE_ABI_VERSION + 1, NULL};
