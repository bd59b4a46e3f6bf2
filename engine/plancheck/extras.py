"""Optional libraries. A missing one gives the command that installs it."""

import json
from importlib import metadata
from importlib.util import find_spec

from plancheck.errors import refuse


def require(extra: str, purpose: str, *modules: str) -> None:
    """Refuse to go on unless the modules are installed. `purpose` starts the message, as in "Reading an IFC model"."""
    if not all(find_spec(module) for module in modules):
        raise refuse(None, f"{purpose} needs the '{extra}' extra.", f"Install it with: {install_command(extra)}")


def install_command(extra: str) -> str:
    """plancheck is on no package index, so the command names the place that this copy came from."""
    try:
        origin = json.loads(metadata.distribution("plancheck").read_text("direct_url.json") or "{}")
    except metadata.PackageNotFoundError:
        origin = {}
    if "url" not in origin:
        return f'pip install ".[{extra}]" (in plancheck\'s folder)'
    prefix = f"{origin['vcs_info']['vcs']}+" if "vcs_info" in origin else ""
    return f'pip install "plancheck[{extra}] @ {prefix}{origin["url"]}"'
