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


def switch_off(sections: dict[str, Any], off: dict[str, list[str]]) -> dict[str, Any]:
    """`sections` without the rows that `off` names: by key, by `name`, or by their text."""
    return sections | {name: _without(sections.get(name, {}), keys) for name, keys in off.items()}


def _without(value: Any, keys: list[str]) -> Any:
    if isinstance(value, dict):
        return {key: _without(item, keys) for key, item in value.items() if key not in keys}
    if isinstance(value, list):
        return [item for item in value if _label(item) not in keys]
    return value


def _label(item: Any) -> Any:
    if isinstance(item, dict):
        return item.get("name") or item.get("context_text")
    if isinstance(item, tuple) and len(item) == 2:  # a rule, whose left side may have triggers
        left, right = item
        return f"{left if isinstance(left, str) else left[0]} > {right}".strip()
    return item
