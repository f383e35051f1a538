"""Reading numbers that are written in words or characters."""

from collections.abc import Iterable, Mapping

MYRIAD = 10_000


def small_number(parts: Iterable[str], values: Mapping[str, int]) -> str:
    """Digits for a number without myriads: 'three hundred two', or 'one nine eight four'."""
    total, digits = 0, ""
    multiplied = False
    for part in parts:
        value = values.get(part)
        if value is None:
            digits += part
        elif value < 10:
            digits += str(value)
        else:
            total += round(_number(digits or "1") * value)
            digits, multiplied = "", True
    return str(total + round(_number(digits or "0"))) if multiplied else digits


def _number(digits: str) -> float:
    try:
        return float(digits.replace(",", "")[:15])
    except ValueError:
        return 0.0
