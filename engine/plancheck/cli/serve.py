"""`plancheck serve`."""

import errno
import os
import socket
import sys
import threading
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from plancheck.cli import options, writing
from plancheck.errors import InputError, Source, refuse
from plancheck.version import __version__

Folder = Annotated[Path, typer.Argument(metavar="[FOLDER]", help="Where the work is saved. It is created if needed.")]
Port = Annotated[int, typer.Option("--port", min=0, max=65535, help="The port on this computer. 0 takes a free one.")]
Browser = Annotated[
    bool | None,
    typer.Option("--browser/--no-browser", help="Open the page. By default it opens when a person types the command."),
]


def serve(
    folder: Folder = Path("plan-reviews"), port: Port = 8750, folders: options.Folders = None, browser: Browser = None
) -> None:
    """Review plans in your browser, on this computer only."""
    import uvicorn

    from plancheck.web.app import create_app
    from plancheck.web.running import Running, announced, running_on

    options.library(folders).ids("pack")  # a bad --library is told now, and not on every page
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refuse(Source(str(folder)), f"This cannot be a folder: {error.strerror}.", "Name another.") from None
    own = Running(str(folder.resolve()), [str(path.resolve()) for path in folders or ()], __version__)
    opens = _is_watched() if browser is None else browser
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        earlier = running_on(port)
        if earlier == own and opens:
            writing.emit(f"plancheck is already running at {_address(port)}\n")
            _open_page(port)
            return
        raise _port_refusal(port, error, earlier.folder if earlier else None) from None
    # Nobody asks twice for a port that the system chose, so it leaves no note.
    with listener, announced(port, own) if port else nullcontext():
        port = listener.getsockname()[1]
        server = uvicorn.Server(uvicorn.Config(create_app(folder, folders or ()), log_level="warning", ws="none"))
        writing.emit(f"Open {_address(port)} in your browser. Ctrl+C stops it.\n")
        writing.emit(f"Work is saved in {own.folder}\n")
        if opens:  # some browsers do not return until they are closed
            threading.Thread(target=_open_page, args=(port,), daemon=True).start()
        server.run([listener])


def _address(port: int) -> str:
    return f"http://127.0.0.1:{port}/"


def _is_watched() -> bool:
    """With no desktop, Python would start a text browser in the server's own terminal."""
    has_desktop = sys.platform in ("win32", "darwin") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))
    return has_desktop and sys.stdout.isatty()


def _open_page(port: int) -> None:
    import webbrowser

    webbrowser.open(_address(port))


def _port_refusal(port: int, error: OSError, earlier_folder: str | None) -> InputError:
    if earlier_folder:
        cause = f"plancheck is already running at {_address(port)} and saves its work in {earlier_folder}."
        return refuse(None, cause, "Open that address, or stop it with Ctrl+C in its window, or choose another --port.")
    why = "another program is using it" if error.errno == errno.EADDRINUSE else "this computer does not allow it"
    return refuse(None, f"Port {port} cannot be used: {why}.", "Choose another with --port. 0 takes a free one.")
