"""An offline rule-and-table translator. What this module exports is the public API."""

from hanbridge.errors import HanbridgeError
from hanbridge.translator import Translator

__all__ = ["HanbridgeError", "Translator"]
