import io

import openpyxl
import pytest

from hanbridge import HanbridgeError, Translator

JA = "source,target,pos,class\nミルカ,미르카,name,PERSON_NAME\n魔法学校,마법 학원,noun,SCHOOL\n"
KO = "source,target\n미르카,米尔卡\n마법 학교,魔法学院\n"
RESULT = "마법 학원에서 미르카에게 편지를 썼다."


def workbook(text):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for line in text.splitlines():
        book.active.append(line.split(","))
    book.save(data)
    return data.getvalue()


FORMS = {
    "clean.csv": JA.encode(),
    "tabs.tsv": JA.replace(",", "\t").encode(),
    "bom.csv": JA.encode("utf-8-sig"),
    "utf16.txt": JA.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "utf16-unmarked.tsv": JA.replace(",", "\t").encode("utf-16-le"),
    "cp949.csv": JA.replace("学", "學").replace("魔法學校", "ミルカの家").encode("cp949"),
    "gb18030.csv": JA.encode("gb18030"),
    "semicolons.csv": JA.replace(",", ";").encode(),
    "sep.csv": ("sep=;\n" + JA.replace(",", ";")).encode(),
    "title.csv": ("My terms,,,\n,,,\n" + JA).encode(),
    "empty-rows.csv": JA.replace("\n", "\n,,,\n\n").encode(),
    "case.csv": JA.replace(
        "source,target,pos,class", "Source, TARGET ,Part of Speech,Class"
    ).encode(),
    "korean-header.csv": JA.replace("source,target,pos", "일본어,한국어,품사").encode(),
    "quoted.csv": "".join(
        '"' + line.replace(",", '","') + '"\n' for line in JA.splitlines()
    ).encode(),
    "remarks.tsv": JA.replace("source", "word")
    .replace("class", "class,Remarks")
    .replace(",", "\t")
    .encode(),
    "mac.csv": JA.replace("\n", "\r").encode(),
    "book.xlsx": workbook("Terms\n" + JA),
}


@pytest.mark.parametrize("name", FORMS)
def test_each_spreadsheet_form_reads_as_the_clean_file(write, name):
    school = "ミルカの家" if "949" in name else "魔法学校"  # CP949 lacks some kanji
    translator = Translator("ja", glossaries=[write(name, FORMS[name])])
    assert translator.translate(f"{school}でミルカに手紙を書いた。") == RESULT


def test_cp932_and_the_other_pair(write):
    # CP932 has no Hangul, so its targets can only be Latin or kanji.
    path = write("ja.csv", "ミルカ,Mirka\nまほうのつえ,Wand\n".encode("cp932"))
    assert Translator("ja", glossaries=[path]).translate("ミルカが来た。") == "Mirka가 왔다."
    for encoding in ("utf-8", "gb18030"):
        translator = Translator("ko", glossaries=[write("ko.csv", KO.encode(encoding))])
        assert translator.translate("미르카가 마법 학교에 간다.") == "米尔卡去魔法学院。"


@pytest.mark.parametrize(
    ("language", "terms", "text", "translation"),
    [
        ("ja", "先生\t스승", "先生が来た。", "스승이 왔다."),
        ("ja", "はなまる\t하나마루", "それははなまるです。", "그것은 하나마루입니다."),
        ("ja", "みらか\t미라카", "みらかが来た。", "미라카가 왔다."),
        ("ja", "京都\t경도", "東京都に行く。", "도쿄도에 간다."),
        ("ja", "コン\t콩", "コンピューターを買う。", "컴퓨터를 산다."),
        ("ja", "走る\t내닫다", "走りました。", "내달았습니다."),
        ("ja", "ググる\t구글링하다", "ググった。", "구글링했다."),
        ("ja", "保存\t세이브", "保存しない。", "세이브하지 않는다."),
        ("ja", "言語\tC++:새", "言語", "C++:새"),
        ("ja", "HP\t체력", "ＨＰがない。", "체력이 없다."),
        ("ko", "루나\t露娜", "루나가 왔다.", "露娜来了。"),
        ("ko", "학\t鹤鹤", "학교", "学校"),
        ("ko", "타다\t驾驭", "버스를 탔다.", "驾驭了公交车。"),
    ],
)
def test_a_term_wins_but_not_inside_another_word(write, language, terms, text, translation):
    assert Translator(language, glossaries=[write("g.tsv", terms)]).translate(text) == translation


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("本\t책\n学校 학교\n", r"g.tsv:2:1: this row has one cell"),
        ("source\ttarget\tpos\n本\t책\tnuon\n", r"g.tsv:2:5: .*did you mean 'noun'"),
        ("source\ttarget\tpos\n走る\t달리기\tverb\n", r"g.tsv:2:4: .*dictionary form"),
        (bytes(range(128, 256)) * 3, "g.tsv:1:1: .*encoding"),
    ],
)
def test_a_fault_names_its_cause(write, content, message):
    with pytest.raises(HanbridgeError, match=message):
        Translator("ja", glossaries=[write("g.tsv", content)])


def test_swapped_columns_are_pointed_out(write, caplog):
    Translator("ja", glossaries=[write("g.tsv", "책\t本\n")])
    assert "the first column is the source" in caplog.text
