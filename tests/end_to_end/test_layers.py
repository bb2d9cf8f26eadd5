"""The script that holds the order of the layers finds what it looks for."""

import runpy
import unittest
from pathlib import PurePosixPath

from harness import ROOT

faults_in = runpy.run_path(ROOT / "scripts" / "layers.py")["faults_in"]


def faults(file, header):
    return list(faults_in(PurePosixPath(file), f'#pragma once\n#include "{header}"\n'))


class LayersTest(unittest.TestCase):
    def test_a_file_may_include_its_own_layer_and_those_below(self):
        for file, header in (("checkers/text/a.cpp", "checkers/feedback/b.h"),
                             ("checkers/grading/a.h", "checkers/words/b.h"),
                             ("plugins/turing/theory/a.h", "plugins/regular/topic/b.h"),
                             ("plugins/regular/kinds/dfa/kind.cpp", "plugins/regular/kinds/b.h"),
                             ("plugins/regular/plugin.cpp", "plugins/regular/kinds/dfa/b.h"),
                             ("host/commands/a.cpp", "checkers/text/b.h")):
            self.assertEqual(faults(file, header), [])

    def test_anything_else_is_named_with_its_line(self):
        for file, header in (("checkers/words/a.h", "checkers/formats/b.h"),
                             ("checkers/entry/a.cpp", "plugins/common/formats/b.h"),
                             ("plugins/regular/formats/a.cpp", "plugins/regular/machines/b.h"),
                             ("plugins/regular/topic/a.cpp", "plugins/turing/theory/b.h"),
                             ("plugins/regular/kinds/dfa/kind.cpp", "plugins/regular/kinds/nfa/b.h"),
                             ("plugins/regular/kinds/a.cpp", "plugins/regular/kinds/nfa/b.h"),
                             ("plugins/turing/kinds/a.cpp", "plugins/regular/kinds/b.h"),
                             ("host/commands/a.cpp", "checkers/words/b.h"),
                             ("host/commands/a.cpp", "plugins/regular/theory/b.h"),
                             ("host/yaml/a.cpp", "host/render/b.h")):
            self.assertEqual(faults(file, header), [f"{file}:2: {header} is not in this layer or below it"])

    def test_a_new_folder_or_a_relative_path_needs_a_place(self):
        for file, header in (("host/new/a.cpp", "host/system/b.h"), ("host/yaml/a.cpp", "../render/b.h")):
            [fault] = faults(file, header)
            self.assertIn("is in no layer", fault)
