"""Reading YAML as plain nodes with positions.

Every value stays text, so `no`, `on` and `010` are what they look like, and no tag runs code.
"""

from dataclasses import dataclass

import yaml

from hanbridge.errors import Fault, TableError

MAX_DEPTH = 32
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(slots=True)
class Node:
    """Text, a list of nodes, or (with `is_mapping`) keys and values in turn."""

    value: "str | list[Node]"
    line: int
    column: int
    is_mapping: bool = False
    quoted: bool = False

    def pairs(self) -> list[tuple["Node", "Node"]]:
        if not self.is_mapping or isinstance(self.value, str):
            return []
        return list(zip(self.value[::2], self.value[1::2], strict=True))


class YamlFile:
    """A parsed file, and the faults found in it so far."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
        self.faults: list[Fault] = []
        try:
            self.root = self._compose(text)
        except yaml.MarkedYAMLError as error:
            mark = error.problem_mark or error.context_mark
            line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
            cause = f"not valid YAML: {error.problem}; {self._hint(line, column)}"
            raise TableError([self._fault(line, column, cause)]) from None
        except yaml.YAMLError:
            at = next((i for i, c in enumerate(text) if not c.isprintable() and not c.isspace()), 0)
            line, column = text.count("\n", 0, at) + 1, at - text.rfind("\n", 0, at)
            raise TableError([self._fault(line, column, "remove the control character")]) from None

    def report(self, node: Node, cause: str, offset: int = 0) -> None:
        self.faults.append(self._fault(node.line, node.column + node.quoted + offset, cause))

    def _fault(self, line: int, column: int, cause: str) -> Fault:
        text = self.lines[line - 1] if line <= len(self.lines) else ""
        return Fault(self.name, line, column, cause, text)

    def _hint(self, line: int, column: int) -> str:
        if "\t" in self._fault(line, column, "").text:
            return "indent with spaces, not tabs"
        return "check the brackets and indentation, and quote values that hold , : ? or #"

    def _compose(self, text: str) -> Node:
        documents: list[Node] = []
        stack = [documents]
        for event in yaml.parse(text, Loader=_LOADER):
            mark = event.start_mark
            line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
            refusal = ""
            if isinstance(event, yaml.ScalarEvent):
                stack[-1].append(Node(event.value, line, column, False, bool(event.style)))
            elif isinstance(event, yaml.CollectionStartEvent):
                children: list[Node] = []
                is_mapping = isinstance(event, yaml.MappingStartEvent)
                stack[-1].append(Node(children, line, column, is_mapping))
                stack.append(children)
            elif isinstance(event, yaml.CollectionEndEvent):
                stack.pop()
            elif isinstance(event, yaml.AliasEvent):
                refusal = "aliases (*name) are not allowed; write the value out, or quote it"
            if getattr(event, "tag", None) or (getattr(event, "anchor", None) and not refusal):
                refusal = "tags (!) and anchors (&) are not allowed; quote the value"
            if len(stack) > MAX_DEPTH:
                refusal = f"nested more than {MAX_DEPTH} levels deep"
            if len(documents) > 1:
                refusal = "a file holds one YAML document; remove the '---'"
            if refusal:
                raise TableError([self._fault(line, column, refusal)])
        return documents[0] if documents else Node("", 1, 1)
