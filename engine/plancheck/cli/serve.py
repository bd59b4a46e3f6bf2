"""`plancheck serve`."""

import os
import socket
from pathlib import Path
from typing import Annotated

import typer

from plancheck.cli import options, writing
from plancheck.errors import Source, refuse

Folder = Annotated[Path, typer.Argument(metavar="[FOLDER]", help="Where the work is saved. It is made if need be.")]
Port = Annotated[int, typer.Option("--port", min=0, max=65535, help="The port on this computer. 0 takes a free one.")]


def serve(folder: Folder = Path("plan-reviews"), port: Port = 8750, folders: options.Folders = None) -> None:
    """Review plans in a web browser, on this computer only."""
    import uvicorn

    from plancheck.web.app import create_app

    options.library(folders).ids("pack")  # a bad --library is told now, and not on every page
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refuse(Source(str(folder)), f"This cannot be a folder: {error.strerror}.", "Name another.") from None
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        cause = f"Port {port} cannot be used: {os.strerror(error.errno or 0)}."
        raise refuse(None, cause, "Choose another with --port.") from None
    with listener:
        server = uvicorn.Server(uvicorn.Config(create_app(folder, folders or ()), log_level="warning", ws="none"))
        writing.emit(f"Open http://127.0.0.1:{listener.getsockname()[1]}/ in your browser. Ctrl+C stops it.\n")
        writing.emit(f"Work is saved in {folder.resolve()}\n")
        server.run([listener])
