"""Reading XML from users: TMX and TBX."""

import re
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from hanbridge.documents.decoding import decode
from hanbridge.errors import HanbridgeError
from hanbridge.languages import language

_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


def parse_xml(data: bytes, name: str, encoding: str | None = None) -> Element:
    """The root, with namespaces dropped from all tags. Entities are refused."""
    declared = re.match(rb"<\?xml[^>]*encoding=[\"'](?!(?i:utf-?(?:16|8)))([\w-]+)", data)
    text = decode(data, name, (), encoding or (declared[1].decode() if declared else None))
    try:
        root: Element = ElementTree.fromstring(re.sub(r"^\s*<\?xml[^>]*>", "", text))
    except ParseError as error:
        cause = str(error).partition(":")[0]
        raise HanbridgeError(f"{name}:{error.position[0]}: not valid XML: {cause}") from None
    except DefusedXmlException:
        raise HanbridgeError(f"{name}: XML entities are not allowed") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def language_of(element: Element) -> str:
    """The element's language as ja, ko, zh or en; empty for any other."""
    try:
        return language(element.get(_LANG) or element.get("lang") or "")[:2]
    except HanbridgeError:
        return ""
