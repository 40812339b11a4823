"""Model files in every encoding, and things that are no model file."""
import codecs
import gzip
import io
import json
import os
import threading
import unittest
import zipfile

from program import ProgramTest, column

MODEL = ("# Prices in €\ndemand 100 – Q\nfirm “CAFÉ” mc 10\nfirm “Société Nord” mc 2×8\n")


class Encodings(ProgramTest):
    def assert_read(self, content):
        """Returns the warnings."""
        self.write("m.cournot", content)
        done = self.commands("load m.cournot", "solve", options=["--json"])
        result = json.loads(done.stdout)
        self.assertEqual(column(result, "name"), ["CAFÉ", "Société Nord"])
        self.assert_near(column(result, "quantity"), [32, 26])
        return done.stderr

    def test_unicode_with_and_without_a_mark(self):
        for encoding, mark in [("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16-le", ""),
                               ("utf-16-le", "\ufeff"), ("utf-16-be", ""), ("utf-16-be", "\ufeff"),
                               ("utf-32-le", "\ufeff"), ("utf-32-be", "\ufeff")]:
            with self.subTest(encoding=encoding, mark=mark):
                content = (mark + MODEL.replace("\n", "\r\n")).encode(encoding)
                self.assertEqual(self.assert_read(content), "")

    def test_windows_1252_is_read_with_a_warning(self):
        self.assertIn("Windows-1252", self.assert_read(MODEL.encode("cp1252")))

    def test_line_ends_and_padding(self):
        for end in ["\r", "\r\n", "\r\r\n", "\u2028"]:
            with self.subTest(end=end):
                self.assert_read(MODEL.replace("\n", end))
                self.write("bad.cournot", end.join(["demand 100 - Q", "", "frim a"]))
                self.assertIn("bad.cournot:3:", self.refusal("load bad"))
        for tail in ["", "\x1a", "\r\n\x1a", "\n\0\0\0"]:
            with self.subTest(tail=tail):
                self.assert_read(MODEL.rstrip() + tail)
        self.assert_read(MODEL.encode("utf-16") + b"\x1a")

    def test_a_file_longer_than_one_block(self):
        padded = "# – 😀 padding\r\n" * 20000 + MODEL
        self.assert_read(padded)
        self.assert_read(padded.encode("utf-16"))

    def test_doubtful_bytes_are_refused_at_their_line(self):
        for content, words in [
            ("# é\n".encode() + "firm é mc 1\n".encode("cp1252"), "mixes UTF-8 .* line 2"),
            (codecs.BOM_UTF8 + b"\nfirm \xe9 mc 1\n", "mixes UTF-8 .* line 2"),
            (b"demand 100 - Q\r\rfirm \x81 mc 1\r", "line 3 .*Windows-1252"),
            ("demand 100 - Q\n".encode("utf-16") + b"\x00\xd8a\x00", "line 2 .*UTF-16"),
            (b"demand 100 - Q\nfirm a mc 1\x000\n", "line 2 holds a NUL"),
            (b"# padding\n" * 10000 + b"\0firm a mc 1\n", "line 10001 holds a NUL"),
        ]:
            with self.subTest(words=words):
                self.write("m.cournot", content)
                self.assertRegex(self.refusal("load m"), words)

    def test_what_is_not_text_is_named(self):
        workbook = io.BytesIO()
        with zipfile.ZipFile(workbook, "w") as archive:
            archive.writestr("xl/workbook.xml", "<workbook/>")
        self.write("firms.xlsx", workbook.getvalue())
        self.write("m.gz", gzip.compress(MODEL.encode()))
        self.write("m.rtf", r"{\rtf1\ansi demand 100 - Q}")
        self.write("zeros", bytes(1000))
        (self.folder / "folder").mkdir()
        for name, words in [("firms.xlsx", "save it as CSV"), ("m.gz", "gzip"),
                            ("m.rtf", "rich text"), ("zeros", "not a text file"),
                            ("folder", "directory"), ("/dev/zero", "device"),
                            ("absent", "no such file")]:
            for command in ["load", "import"]:
                with self.subTest(name=name, command=command):
                    message = self.refusal(f"{command} {name}")
                    self.assertIn(words, message)
                    self.assertIn(f"cannot read {name}", message)

    def test_a_file_beyond_the_limit_is_refused_unread(self):
        os.truncate(self.write("huge.cournot", "# padding\n" * 10000), 2**30 + 1)
        self.assertIn("1 GiB", self.refusal("load huge"))

    def test_an_empty_file_is_an_empty_model(self):
        for content in [b"", codecs.BOM_UTF8, codecs.BOM_UTF16_LE]:
            self.write("m.cournot", content)
            result = self.result("firm old mc 1", "load m", "demand 9 - Q", "firm a mc 1", "solve")
            self.assertEqual(column(result, "name"), ["a"])

    def test_a_pipe_is_read_to_its_end(self):
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        content = ("# padding\n" * 30000 + MODEL).encode()
        threading.Thread(target=pipe.write_bytes, args=[content], daemon=True).start()
        self.assert_near(column(self.result("load pipe", "solve"), "quantity"), [32, 26])

    def test_home_is_expanded(self):
        home = self.folder / "home"
        home.mkdir()
        self.environment["HOME"] = str(home)
        self.commands("demand 100 - Q", "firm a mc 10", "save ~/m")
        self.assertTrue((home / "m.cournot").is_file())
        (self.folder / "lecture").mkdir()
        self.write("lecture/outer.cournot", ["source ~/m"])
        self.assert_near(self.result("load lecture/outer", "solve")["price"], 55)


if __name__ == "__main__":
    unittest.main()
