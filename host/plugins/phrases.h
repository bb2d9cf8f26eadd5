#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kUnknownConvention{"call.unknown-convention", "There is no convention `{0}`.",
                                              "Es gibt keine Konvention `{0}`."};
inline constexpr Phrase<0> kNoPlugins{
    "plugin.none",
    "No plugins were found. Keep this folder beside the program, or name another with `--plugin-dir`.",
    "Es wurden keine Plugins gefunden. Dieser Ordner muss neben dem Programm liegen, oder nennen Sie mit "
    "`--plugin-dir` einen anderen."};
inline constexpr Phrase<1> kPluginDoesNotLoad{
    "plugin.unloadable", "This plugin is refused, because it does not load: {0}. Rebuild or remove it.",
    "Dieses Plugin wird abgelehnt, weil es sich nicht laden lässt: {0}. Übersetzen Sie es neu, oder "
    "entfernen Sie es."};
inline constexpr Phrase<1> kNotAPlugin{
    "plugin.no-entry",
    "This library is refused as a plugin, because it does not export `{0}`. Move it out of the folder.",
    "Diese Bibliothek wird als Plugin abgelehnt, weil sie `{0}` nicht exportiert. Nehmen Sie sie aus dem "
    "Ordner."};
inline constexpr Phrase<2> kOtherAbi{
    "plugin.other-abi",
    "This plugin is refused, because it has ABI version {0} and Nerode has {1}. Rebuild or remove it.",
    "Dieses Plugin wird abgelehnt, weil es die ABI-Version {0} hat und Nerode die Version {1}. Übersetzen "
    "Sie es neu, oder entfernen Sie es."};
inline constexpr Phrase<0> kPluginSilent{
    "plugin.no-description",
    "This plugin is refused, because it does not describe itself. Rebuild or remove it.",
    "Dieses Plugin wird abgelehnt, weil es sich nicht beschreibt. Übersetzen Sie es neu, oder entfernen Sie "
    "es."};
inline constexpr Phrase<2> kKindClash{
    "plugin.kind-clash",
    "This plugin is refused, because its kind `{0}` is already offered by {1}. Remove one of them.",
    "Dieses Plugin wird abgelehnt, weil sein Aufgabentyp `{0}` schon von {1} angeboten wird. Entfernen Sie "
    "eines der beiden."};
inline constexpr Phrase<1> kModuleDoesNotLoad{
    "module.does-not-load",
    "This part of Nerode cannot be loaded: {0}. Install Nerode again, with the libraries that it needs.",
    "Dieser Teil von Nerode lässt sich nicht laden: {0}. Installieren Sie Nerode erneut, samt den "
    "benötigten Bibliotheken."};

}  // namespace nerode::say
