"""JSON. String values are translated; keys, numbers and layout stay."""

import json
import re

from hanbridge.documents.job import Job, Splicer

_TOKEN = re.compile(r'("[^"\\]*+(?:\\.[^"\\]*+)*+"?)(\s*:)?|[\[\]{}]')


def translate_json(text: str, job: Job) -> str:
    depth = 0
    for token in _TOKEN.finditer(text):
        depth += (token[0] in "[{") - (token[0] in "]}")
        if depth and token[0] in "[{":
            job.check_nesting(depth, 0)
    try:
        json.loads(text, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        raise job.fault(error.lineno, f"not valid JSON: {error.msg}") from None
    splicer = Splicer(text)
    for token in _TOKEN.finditer(text):
        if token[1] and not token[2]:
            splicer.skip_to(token.start())
            source = json.loads(token[1])
            target = job.text(source, splicer.line)
            if target != source:
                escaped = token[1].isascii() or re.search("[\ud800-\udfff]", target) is not None
                splicer.replace(token.end(), json.dumps(target, ensure_ascii=escaped))
    return splicer.result()
