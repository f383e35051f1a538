"""Test results as JUnit XML."""

import re
from collections.abc import Sequence
from xml.etree import ElementTree

from hanbridge.quality.regression import Result

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def junit_xml(results: Sequence[Result]) -> str:
    failures = sum(bool(result.faults) for result in results)
    suite = ElementTree.Element(
        "testsuite", name="hanbridge", tests=str(len(results)), failures=str(failures)
    )
    for r in results:
        case = ElementTree.SubElement(
            suite, "testcase", name=r.source, classname=r.file, file=r.file, line=str(r.line)
        )
        if r.faults:
            ElementTree.SubElement(case, "failure", message=r.faults[-1]).text = r.describe()
    ElementTree.indent(suite)
    text = ElementTree.tostring(suite, "unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n{_NOT_XML.sub("", text)}\n'
