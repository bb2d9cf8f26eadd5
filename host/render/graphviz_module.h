#pragma once

#include <vector>

/// The one function of the module that links Graphviz. It lays out a graph that is given in DOT, and appends
/// numbers in points, from the top left: the width and the height; each node's centre; and for each edge how
/// many points its curve has, those points, the tip of its arrowhead (or else its end), and its label's
/// centre. Nodes and edges come in the order of the text. Returns false if Graphviz fails.
extern "C" __attribute__((visibility("default"))) bool nerode_place_graph(const char* dot,
                                                                          std::vector<float>& numbers);
