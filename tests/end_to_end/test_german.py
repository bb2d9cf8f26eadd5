"""Finds any text for users that lacks German, or whose German is still English."""

import html.parser
import re
import unittest
from collections import defaultdict

from harness import ROOT

FOLDERS = ("checkers", "host", "plugins")
LITERAL = r'"(?:[^"\\\n]|\\.)*"'
TEXT = rf"((?:{LITERAL}\s*)+)"
DEFINITION = re.compile(r"\bPhrase<\d>\s*(?:k\w+\s*)?=?\s*[{(]\s*(?=\")")
PARTS = re.compile(rf"{TEXT},\s*{TEXT},\s*{TEXT},?\s*[}})]")
# A sentence that goes to the user without a catalogue.
BARE_SENTENCE = re.compile(
    r"\b(?:fail|fail_option|error_at|warning_at|note_at|mistake_at|hint_at|captioned|UserError|Message|followed_by|"
    r"leave_open)\((?:[^()\";]*,\s*)?\"([^\"\n]*[A-Za-z]{2,} [A-Za-z]{2,}[^\"\n]*)\"")

# Those that are no German words.
ENGLISH = set("the is are and with not your you this that which of to for from has have be it its or but than "
              "must does cannot there each by at on no".split())
FAMILIAR = set("du dein deine deinem deinen deiner deines dich dir".split())
# What a German course writes just as an English one does.
SHARED = set("nerode jflap lua dfa nfa pda cnf dnf cyk first follow ll status bonus name plugin plugins symbol "
             "position alphabet start index graph clique minimal maximal minimum maximum optional "
             "suffix format text terminal partition mealy moore optimal sat solver variable".split())


def sources(*suffixes):
    for folder in FOLDERS:
        for path in sorted((ROOT / folder).rglob("*")):
            if path.suffix in suffixes:
                yield str(path.relative_to(ROOT)), path.read_text()


def joined(literals):
    return "".join(literal[1:-1] for literal in re.findall(LITERAL, literals))


def words_of(text):
    """Without what is quoted, filled in or listed, and without lone letters."""
    prose = re.sub(r"`[^`]*`|„[^“]*“|\{\d\}?|\\n|\w*[_\d]\w*|(?:\w+, ){4,}", " ", text)
    return re.findall(r"[^\W\d_]{2,}", prose.lower())


def fault_of(english, german):
    if not german.strip():
        return "has no German"
    ours, theirs = words_of(german), words_of(english)
    if ours == theirs and set(ours) - SHARED:
        return "repeats the English"
    if len(ENGLISH.intersection(ours)) > 1:
        return "is partly English"
    if FAMILIAR.intersection(ours):
        return "does not say Sie"
    return None


def phrases_in(source):
    for start in DEFINITION.finditer(source):
        parts = PARTS.match(source, start.end())
        yield tuple(map(joined, parts.groups())) if parts else (source[start.end():start.end() + 40], "", "")


class Template(html.parser.HTMLParser):
    """Collects the words that a template shows of its own. What a browser without scripts shows is in both languages."""

    def __init__(self, text):
        super().__init__()
        self.words = []
        self.feed(re.sub(r"\{\{\{?.*?\}\}\}?|<(style|script|noscript)\b.*?</\1>", " ", text, flags=re.DOTALL))

    def handle_data(self, data):
        self.words += words_of(data)

    def handle_starttag(self, tag, attrs):
        for name, value in attrs:
            if name in ("title", "alt", "placeholder", "aria-label", "label"):
                self.words += words_of(value or "")


class GermanTest(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        cls.code = dict(sources(".h", ".cpp"))
        cls.phrases = [(path, *phrase) for path, source in cls.code.items() for phrase in phrases_in(source)]

    def test_the_checks_find_what_they_look_for(self):
        source = '''Phrase<1> kOne{"one", "The word `{0}` " "is wrong.",
                                   "The word `{0}` is wrong!"};
                    Phrase<0> kTwo{"two", "Wrong."};
                    Phrase<0> kThree{"three", "It is not in the set.", "Es ist not in the Menge."};
                    Phrase<0> kFour{"four", "Your word", "Dein Wort"};
                    Phrase<0> kFive{"five", "Alphabet: `a`", "Alphabet: `a`"};'''
        self.assertEqual([fault_of(english, german) for _, english, german in phrases_in(source)],
                         ["repeats the English", "has no German", "is partly English", "does not say Sie", None])
        self.assertEqual(Template('<p title="Open">{{text}} Check<style>p {}</style>').words, ["open", "check"])
        self.assertTrue(BARE_SENTENCE.search('fail(position, "No such state.");'))

    def test_every_phrase_has_a_german_text_of_its_own(self):
        self.assertGreater(len(self.phrases), 500)
        faults = [f"{path}: {code} {fault}: {german}" for path, code, english, german in self.phrases
                  if (fault := fault_of(english, german))]
        self.assertEqual(faults, [])

    def test_a_code_names_one_phrase(self):
        places = defaultdict(list)
        for path, code, *_ in self.phrases:
            places[code].append(path)
        self.assertEqual({code: paths for code, paths in places.items() if len(paths) > 1}, {})

    def test_no_sentence_goes_round_the_catalogues(self):
        self.assertEqual([f"{path}: {text}" for path, source in self.code.items()
                          for text in BARE_SENTENCE.findall(source)], [])

    def test_templates_have_no_words_of_their_own(self):
        found = {path: set(Template(text).words) - SHARED for path, text in sources(".html")}
        self.assertIn("host/web/overview.html", found)
        self.assertEqual({path: words for path, words in found.items() if words}, {})

    def test_scripts_and_styles_have_no_sentences_of_their_own(self):
        found = []
        for path, text in sources(".js"):
            code = re.sub(r"^\s*//.*$|/\*[\s\S]*?\*/", "", text, flags=re.MULTILINE)
            found += [f"{path}: {match[2]}" for match in re.finditer(r"([\"'`])([A-Z][a-z]+ [a-z].*?)\1", code)]
        for path, text in sources(".css"):
            found += [f"{path}: {said}" for said in re.findall(r"[\s{;]content:\s*[\"'](.*?)[\"']", text)
                      if words_of(said)]
        self.assertEqual(found, [])
