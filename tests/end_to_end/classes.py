"""What the tests of whole classes share. Every class here is synthetic."""

import csv
import io
import json
import zipfile

from harness import NerodeTest

SHEET = """\
title: Sheet 3
problems:
  - {id: q1, kind: regex, points: 7.5, alphabet: [a, b], reference: {regex: 'a*'}}
  - {id: q2, kind: regex, points: 2.5, alphabet: [a, b], reference: {regex: 'b*'}}
"""
MANUAL = "  - {id: proof, kind: manual, points: 4}\n"
WORKSHEET = ('\ufeffIdentifier,"Full name",Status,Group,Grade,"Maximum grade","Grade can be changed",'
             '"Last modified (submission)","Last modified (grade)","Feedback comments"\r\n')


def packed(files):
    """A zip of the files. A name given as bytes is stored as it is, without the mark for UTF-8."""
    buffer = io.BytesIO()
    stand_ins = {}
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            if isinstance(name, bytes):
                stand_in = bytes(byte if byte < 128 else ord("~") for byte in name)
                stand_ins[stand_in] = name
                name = stand_in.decode()
            archive.writestr(name, content)
    data = buffer.getvalue()
    for stand_in, name in stand_ins.items():
        data = data.replace(stand_in, name)
    return data


def rows_of(text, separator=","):
    return list(csv.reader(io.StringIO(text.lstrip("\ufeff"), newline=""), delimiter=separator))


def worksheet(*people, maximum="10.00"):
    return WORKSHEET + "".join(f'"Participant {number}","{name}","{status}","{group}",,{maximum},Yes,-,-,\r\n'
                               for number, name, group, status in people)


def grades(rows, column):
    return [row[column] for row in rows[1:]]


def files_in(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class ClassCase(NerodeTest):
    def setUp(self):
        super().setUp()
        self.write("sheet.yaml", SHEET)
        self.out = self.folder / "out"

    def grade_class(self, files, *flags, roster=None, status=0):
        """Grades a download with these files. Returns the reports by id, and keeps what was printed."""
        self.write("download.zip", packed(files))
        if roster is not None:
            self.write("roster.csv", roster if isinstance(roster, bytes) else roster.encode())
            flags += ("--roster", "roster.csv")
        self.done = self.nerode("grade", "sheet.yaml", "download.zip", "--out", "out", *flags, status=status)
        return self.reports() if status == 0 else None

    def reports(self):
        return {report["student"]["id"]: report for report in json.loads(self.read("results.json"))["reports"]}

    def scores(self):
        return {student: report["score"] for student, report in self.reports().items()}

    def read(self, name):
        return (self.out / name).read_bytes().decode()

    def uploaded(self, separator=","):
        return rows_of(self.read("upload/grades.csv"), separator)

    def feedback(self):
        with zipfile.ZipFile(self.out / "upload/feedback.zip") as archive:
            return {name: archive.read(name).decode() for name in archive.namelist()}

    def feedback_texts(self):
        return {name: text for name, text in self.feedback().items() if name.endswith(".txt")}


def verdicts(report):
    return [result["verdict"] for result in report["problems"]]
