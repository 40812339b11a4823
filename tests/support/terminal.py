"""Drives the built program in a real terminal: a shell inside tmux, on a socket of its own."""
import os
import re
import shlex
import subprocess
import time

from program import PROGRAM, SCALE, TOP, ProgramTest

PATIENCE = 60  # seconds; only a failing test waits this long
SHELL_PROMPT = "shell$"
PROMPT = "(cournot)"

# With prune off this search runs for minutes, so there is time to interrupt it.
ENDLESS = ["generate 80 60", "set prune off", "set tolerance 1e-300", "set iterations 10000000"]


class TerminalTest(ProgramTest):
    """A test file derives its cases from this for 80x24, and again with `size = LARGE`."""

    SMALL, LARGE = (80, 24), (132, 43)
    size = SMALL

    def setUp(self):
        super().setUp()
        for name in ("TMUX", "NO_COLOR", "LINES", "COLUMNS", "ESCDELAY", "ENV"):
            self.environment.pop(name, None)
        self.environment.update(PS1=SHELL_PROMPT + " ", INPUTRC=os.devnull)
        self.environment.setdefault("COURNOT_DATA", str(TOP))
        self.write("scale.cournot", SCALE)
        self.write("tmux.conf", ["set -g status off", "set -g default-terminal tmux",
                                 "set -s escape-time 0"])
        # Not bash, which would put the terminal's modes right after a program that failed to.
        self.tmux("new-session", "-d", "-x", self.size[0], "-y", self.size[1], "sh", "-i")
        self.addCleanup(self.tmux, "kill-server")
        self.wait_for(SHELL_PROMPT)

    def tmux(self, *arguments, stdin=None):
        command = ["tmux", "-u", "-S", "tmux.socket", "-f", "tmux.conf", *map(str, arguments)]
        return subprocess.run(command, input=stdin, stdout=subprocess.PIPE, encoding="utf-8",
                              cwd=self.folder, env=self.environment, check=True,
                              timeout=PATIENCE).stdout

    # Acting

    def press(self, *keys):
        """Sends keys by tmux's names, such as Enter, F2 or C-r."""
        self.tmux("send-keys", *keys)

    def type(self, text):
        self.tmux("send-keys", "-H", *(f"{byte:02x}" for byte in text.encode()))

    def enter(self, *lines):
        self.type("".join(line + "\r" for line in lines))

    def paste(self, text, bracketed=True):
        self.tmux("load-buffer", "-", stdin=text)
        self.tmux("paste-buffer", *(["-p"] if bracketed else []))

    def resize(self, columns, rows):
        """Waits too, since tmux tells the terminal its new size a moment later."""
        self.tmux("resize-window", "-x", columns, "-y", rows)
        device = os.open(self.tmux("display-message", "-p", "#{pane_tty}").strip(),
                         os.O_RDONLY | os.O_NOCTTY)
        self.addCleanup(os.close, device)
        self.wait_until(lambda _: os.get_terminal_size(device) == (columns, rows), "the new size")

    def spawn(self, *arguments, before="", after=""):
        """Types the program's command line at the shell, between other words of the shell's."""
        self.write("start.sh", ["echo $$ >pid", f"exec {shlex.join([PROGRAM, *arguments])}"])
        self.enter(f"stty -g >modes; {before} sh start.sh {after}")

    def start(self, *arguments, **words):
        self.spawn(*arguments, **words)
        return self.wait_for_prompt()

    def start_after(self, *commands, **words):
        """Starts on the example market, once these commands have run."""
        self.write("opening.cournot", [*SCALE, *commands])
        return self.start("opening.cournot", **words)

    def send_signal(self, number):
        os.kill(int((self.folder / "pid").read_text()), number)

    # Looking

    def screen(self, *options):
        return self.tmux("capture-pane", "-p", *options)

    def state(self, name):
        """One of tmux's formats, such as cursor_x or alternate_on."""
        return int(self.tmux("display-message", "-p", "#{%s}" % name))

    def wait_until(self, holds, what, *options):
        """Returns the first screen of which `holds` is true, and which is not half drawn."""
        deadline = time.monotonic() + PATIENCE
        while True:
            screen = self.screen(*options)
            if holds(screen) and holds(screen := self.screen(*options)):
                return screen
            if time.monotonic() > deadline:
                self.fail(f"waited in vain for {what}:\n{screen}")
            time.sleep(0.02)

    def wait_for(self, *wanted, without=()):
        """Each of `wanted` and `without` is a text or a compiled pattern."""
        def shows(item, screen):
            return item in screen if isinstance(item, str) else item.search(screen)

        return self.wait_until(lambda screen: all(shows(item, screen) for item in wanted)
                               and not any(shows(item, screen) for item in without),
                               f"{wanted} without {without}")

    def wait_for_prompt(self, typed=""):
        """Waits for the cursor's line to be the prompt, with just this after it."""
        def prompting(screen):
            lines, row = screen.splitlines(), self.state("cursor_y")
            return row < len(lines) and lines[row] == f"{PROMPT} {typed}".rstrip()

        return self.wait_until(prompting, f"the prompt with {typed!r}")

    def wait_for_shell(self):
        return self.wait_until(lambda screen: screen.rstrip().endswith(SHELL_PROMPT), "the shell")

    def assert_restored(self, status):
        """The program has ended or stopped with this status, and left the terminal as it was."""
        self.wait_for_shell()
        for name, value in (("alternate_on", 0), ("cursor_flag", 1), ("keypad_cursor_flag", 0)):
            self.assertEqual(self.state(name), value, name)
        self.paste("echo status $?; stty -g | cmp - modes && echo modes' 'kept")
        self.press("Enter")
        self.wait_for(line(f"status {status}"), "modes kept")


def line(pattern):
    """Matches a whole line of the screen."""
    return re.compile(f"^{pattern} *$", re.MULTILINE)


def pattern(text):
    return re.compile(text, re.MULTILINE)
