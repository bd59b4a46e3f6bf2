"""A real server and a real browser, and a reviewer whose every press and click is counted."""

import re
import subprocess
import sys
from contextlib import contextmanager

# Counted in the page itself, so that a test cannot act without being counted. A typed character commits nothing.
COUNTER = """
for (const type of ["keydown", "pointerdown"]) {
  addEventListener(type, (event) => {
    const isTyping = event.key?.length === 1 && event.target.matches("input:not([type=checkbox]), textarea, select");
    if (!isTyping && !["Shift", "Control"].includes(event.key)) window.counted();
  }, true);
}
"""


@contextmanager
def serving(folder, *options):
    command = [sys.executable, "-m", "plancheck", "serve", str(folder), "--port", "0", *map(str, options)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.kill()


class Reviewer:
    def __init__(self, page):
        self.page, self.presses, self.loads, self.faults = page, 0, 0, []
        page.expose_function("counted", self._count)
        page.add_init_script(COUNTER)
        page.on("load", self._loaded)
        page.on("pageerror", lambda error: self.faults.append(str(error)))

    def _count(self):
        self.presses += 1

    def _loaded(self, _):
        self.loads += 1

    def start(self, address, scope, place="New Jersey", permit="B-101"):
        """Every field of the form, each left with Tab."""
        page, keyboard = self.page, self.page.keyboard
        page.goto(address)
        name = ["A. Reviewer"] if page.get_by_label("Your name").count() else []
        for words in (*name, permit, "Example Builders", "1 Example Street"):
            keyboard.type(words)
            keyboard.press("Tab")
        keyboard.type(place)
        page.get_by_label(scope).click()
        with page.expect_navigation():
            page.get_by_role("button", name="Start the review").click()

    def settled(self):
        self.page.wait_for_selector("body:not([aria-busy=true])", timeout=40_000)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        self.settled()

    def type(self, words):
        self.page.keyboard.type(words)
        self.press("Enter")

    def line(self, name):
        return self.page.locator(f'[data-line="{name}"]')

    @property
    def at(self):
        """The line that has the focus."""
        return self.page.evaluate("document.activeElement.closest('.line')?.dataset.line")

    def go_through(self, lacks=()):
        """One key on each line that the focus comes to, without waiting for the server."""
        while name := self.at:
            question = name.removeprefix("question:")
            self.page.keyboard.press("f" if question == name else "n" if question in lacks else "y")
        self.settled()

    def letter(self):
        """The focus rests on its button when no line is left."""
        with self.page.expect_download(timeout=40_000) as download:
            self.page.keyboard.press("Enter")
        self.settled()
        return download.value.path()
