"""The set words of a pack that compiled law keeps."""

from typing import Literal

Standing = Literal["adopted", "proposed", "historical", "research"]
Direction = Literal["higher", "lower"]
Category = Literal["submittal", "design", "test", "inspection"]
Match = Literal["exact", "band", "next-up", "next-down", "interpolate", "interpolate-log"]
