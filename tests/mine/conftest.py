from itertools import product

import pytest

THINGS = [
    ("hash table", "해시 테이블", "哈希表"),
    ("file", "파일", "文件"),
    ("working party", "작업반", "工作组"),
    ("server", "서버", "服务器"),
    ("disk", "디스크", "磁盘"),
]
FRAMES = [
    ("We need the {}.", "우리는 {}도 필요하다.", "我们也需要{}。"),
    ("I saw the {}.", "나는 {}만 보았다.", "我只看了{}。"),
    ("Where is the {}?", "{}도 어디에 있습니까?", "{}在哪里？"),
    ("They like the {}.", "그들은 {}도 좋아한다.", "他们也喜欢{}。"),
    ("She has the {}.", "그녀는 {}만 가지고 있다.", "她只有{}。"),
]


@pytest.fixture
def corpus(write):
    """A small corpus of two languages, as a TSV file."""

    def corpus(*languages, more=""):
        columns = [("en", "ko", "zh").index(language) for language in languages]
        lines = (
            "\t".join(frame[c].format(thing[c]) for c in columns)
            for frame, thing in product(FRAMES, THINGS)
        )
        return (
            write("corpus.tsv", "\n".join(lines) + "\n" + more),
            "--from",
            languages[0],
            "--to",
            languages[1],
        )

    return corpus
