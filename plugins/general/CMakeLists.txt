# This folder needs only what an installed Nerode offers, and a test builds it against one.
nerode_add_plugin_folder(general)
