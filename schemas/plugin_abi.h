/* The boundary between the nerode program and a plugin. It is plain C: no C++ object or exception crosses
 * it. Everything else travels as the serialized messages of protocol.proto, which may gain fields without a
 * new ABI version. */
#ifndef NERODE_SCHEMAS_PLUGIN_ABI_H
#define NERODE_SCHEMAS_PLUGIN_ABI_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The host loads a plugin only if it reports this version. */
#define NERODE_ABI_VERSION 1

/* The one symbol that a plugin exports: a constant NerodePlugin. */
#define NERODE_PLUGIN_SYMBOL "nerode_plugin"

/* Borrowed bytes, valid until the function that received them returns. */
typedef struct NerodeBytes {
  const void* data;
  size_t size;
} NerodeBytes;

typedef enum NerodeTrial {
  NERODE_TRIAL_PASSED = 0,
  NERODE_TRIAL_FAILED = 1, /* The host now shrinks these choices. */
  NERODE_TRIAL_STOP = 2    /* Ends the search at once, as when the budget is spent. */
} NerodeTrial;

/* A property-based search. The host generates lists of integers and the plugin turns each into a word, graph
 * or formula. Shrinking removes and lowers integers, so the last list that failed is the smallest found. */
typedef struct NerodeSearch {
  uint64_t seed;
  uint32_t tries;        /* How many lists to generate. */
  size_t length;         /* How many integers each list has before shrinking. */
  const uint32_t* start; /* If not null, these `length` integers are tried in place of generated ones. */
  NerodeTrial (*trial)(void* context, const uint32_t* choices, size_t count);
  void* context;
} NerodeSearch;

/* What the host offers. It stays valid while the plugin is loaded. Members are only ever appended, and `size`
 * tells which are there. */
typedef struct NerodeHost {
  size_t size;
  /* Same search, same sequence of trials. A trial must not start another search. */
  void (*search)(const NerodeSearch* search);
} NerodeHost;

typedef void (*NerodeReply)(void* context, NerodeBytes response);

typedef struct NerodePlugin {
  /* First in every version, so that the host can refuse the others. */
  uint32_t abi_version;
  /* Answers one Request by calling `reply` once with a Response, and returns 0. Any other value means that
   * the exchange itself broke. Calls never overlap. The host may fork between calls, so start no threads. */
  int (*call)(const NerodeHost* host, NerodeBytes request, NerodeReply reply, void* context);
} NerodePlugin;

#ifdef __cplusplus
}
#endif

#endif
