"""Where things are, and how the small data files beside the scripts are read."""

from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
SHARE = Path("/usr/share")


def data_rows(name: str) -> list[list[str]]:
    """The tab-separated rows of a file in data/, without comments and blank lines."""
    lines = (HERE / "data" / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


def data_map(name: str) -> dict[str, str]:
    """A two-column file as a mapping; the first cell may hold several keys, space-separated."""
    return {key: row[1] for row in data_rows(name) for key in row[0].split()}


def data_words(name: str) -> set[str]:
    """Every whitespace-separated word of a file in data/."""
    return {word for row in data_rows(name) for cell in row for word in cell.split()}
