"""Answers a question on a running web desk, as its page does."""

import itertools
import json
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.request import Request, urlopen


@contextmanager
def answering(folder: Path, example: Path) -> Iterator[Callable[[], None]]:
    """Each call gives the main stair another riser that is too high, and waits for the page that says so."""
    command = [sys.executable, "-m", "plancheck", "serve", str(folder), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            address = re.findall(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            with urlopen(f"{address}/projects", f"example={example.stem}".encode()) as page:
                here, version = page.url, re.findall(r'data-version="(\w+)"', page.read().decode())[0]
            risers = itertools.cycle(("8 1/8", "8 3/8", "8 5/8"))

            def change() -> None:
                nonlocal version
                action = {"do": "answer", "kind": "stair", "elements": ["main-stair"], "fact": "riser_height"}
                body = {"version": version, "action": action | {"text": (riser := next(risers))}}
                request = Request(f"{here}/actions", json.dumps(body).encode(), {"Content-Type": "application/json"})
                with urlopen(request) as response:
                    reply = json.load(response)
                version = reply["version"]
                if f"is {riser}" not in re.sub(r"\s", " ", reply["html"]):
                    raise SystemExit("The page does not show the answer's effect.")

            yield change
        finally:
            server.kill()
