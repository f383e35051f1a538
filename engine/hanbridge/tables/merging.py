"""How the sections of one layer go over those of another."""

from typing import Any


def merge(under: Any, over: Any) -> Any:
    """Mappings merge key by key. In both mappings and lists, the rows of `over` come first."""
    if isinstance(under, dict) and isinstance(over, dict):
        merged = {key: merge(under.get(key), value) for key, value in over.items()}
        return merged | {key: value for key, value in under.items() if key not in over}
    if isinstance(under, list) and isinstance(over, list):
        return over + under
    return over
