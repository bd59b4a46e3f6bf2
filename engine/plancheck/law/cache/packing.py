"""Turns law into bytes and back."""

import io
import pickle
import sys
from importlib import import_module
from typing import Any


def packed(law: object) -> bytes:
    buffer = io.BytesIO()
    _Packer(buffer).dump(law)
    return buffer.getvalue()


class _Packer(pickle.Pickler):
    """The engine knows constants such as `tree.TRUE` by identity, so they travel by name and not as copies."""

    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        constants = [
            (value, module_name, name)
            for module_name, module in list(sys.modules.items())
            if module_name.startswith(("plancheck.expressions.", "plancheck.quantities.", "plancheck.law."))
            for name, value in list(vars(module).items())
            if name.isupper() and type(value).__module__.startswith("plancheck.")
        ]
        # Its own module's name for a constant comes last and wins, so that loading imports nothing more.
        constants.sort(key=lambda constant: type(constant[0]).__module__ == constant[1])
        self._constants = {id(value): (module_name, name) for value, module_name, name in constants}

    def reducer_override(self, value: object) -> Any:
        return (_constant, self._constants[id(value)]) if id(value) in self._constants else NotImplemented


def _constant(module: str, name: str) -> object:
    return getattr(import_module(module), name)
