import io
import zipfile

import openpyxl
import polib
import pytest

from hanbridge import HanbridgeError

ASS = (
    "[Script Info]\nScriptType: v4.00+\n; 本\n\n[Events]\n"
    "Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text\n"
    "Comment: 0,0:00:00.00,0:00:01.00,Default,,0,0,0,,本\n"
    "Dialogue: 0,0:00:01.00,0:00:02.00,Default,本,0,0,0,,%s\n"
)
SRT = "1\r\n00:00:01,000 --> 00:00:02,000\r\n%s\r\n\r\n2\r\n00:00:03,000 --> 00:00:04,000\r\n♪\r\n"
VTT = "WEBVTT\n\nNOTE 本\n\n本\n00:01.000 --> 00:02.000 align:start\n%s\n"
PO = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "%s"\nmsgstr ""\n'


@pytest.mark.parametrize(
    ("format", "frame", "source", "target"),
    [
        ("srt", SRT, "<i>昨日買った\r\n本を読む。</i>", "<i>어제 산\r\n책을 읽는다.</i>"),
        ("srt", SRT, "{\\an8}- 本を読む\r\n- 水を飲む", "{\\an8}- 책을 읽는다\r\n- 물을 마신다"),
        (
            "ass",
            ASS,
            r"{\pos(1,2)}昨日買った\N{\i1}本{\i0}を読む。{メモ}",
            r"{\pos(1,2)}어제 산\N{\i1}책{\i0}을 읽는다.{メモ}",
        ),
        ("srt", SRT.replace("\n", ""), "本を読む。", "책을 읽는다."),
        ("vtt", VTT, "<v 太郎>学校 &amp; <b>水</b>", "<v 太郎>학교 &amp; <b>물</b>"),
        (
            "html",
            "<p class=x>%s</p>",
            '<a href="/本">本</a>を<b>読む</b>。',
            '<a href="/本">책</a>을 <b>읽는다</b>.',
        ),
        (
            "html",
            "<p>%s</p>",
            "<ruby>本<rp>(</rp><rt>ほん</rt><rp>)</rp></ruby>を読む。",
            "책을 읽는다.",
        ),
        ("html", "<p>%s</p>", "<code>file</code>を\n  読む。", "<code>file</code>을 읽는다."),
        (
            "html",
            "<p>%s</p>",
            '<span translate="no">本</span>と&lt;水&gt;',
            '<span translate="no">本</span>와 &lt;물&gt;',
        ),
        (
            "html",
            "<script>'本'</script><style>/*本*/</style><!--本-->%s",
            "<img alt='本'>",
            "<img alt='책'>",
        ),
        (
            "html",
            "%s",
            '<html lang="ja"><meta charset="Shift_JIS"><title>本</title>',
            '<html lang="ko"><meta charset="utf-8"><title>책</title>',
        ),
        (
            "markdown",
            "---\nt: 本\n---\n%s\n```\n本\n```\n\n    本\n",
            "# 本\n\n- [本](/本)を**読む**。\n",
            "# 책\n\n- [책](/本)을 **읽는다**.\n",
        ),
        ("markdown", "%s", "> 昨日買った\n> `本`を読む。\n", "> 어제 산\n> `本`를 읽는다.\n"),
        ("markdown", "%s\n|-|-|\n", "| 本 | 水 |", "| 책 | 물 |"),
        ("json", '{"本" : [1.10, null, %s]}', '"本\\n水"', '"책\\n물"'),
        ("json", "%s", '"\\u672c"', '"\\ucc45"'),
        ("csv", 'id;"x"\r\n1;%s\r\n', '"本\n水"', '"책\n물"'),
        ("tsv", "1\t%s\n", '本\t5" disk', '책\t5" disk'),
    ],
)
def test_only_the_text_changes(ja, format, frame, source, target):
    assert ja.translate(frame % source, format=format) == frame % target


def test_tags_follow_their_words_into_chinese_order(ko):
    assert (
        ko.translate("<p>나는 <b>사과</b>를 <i>먹는다</i>.</p>", format="html")
        == "<p>我<i>吃</i><b>苹果</b>。</p>"
    )


def test_a_cue_keeps_its_lines_in_chinese(ko):
    cue = ko.translate(SRT % "나는 어제\r\n사과를 먹었다.", format="srt").split("\r\n")[2:4]
    assert all(cue)
    assert "".join(cue) == ko.translate("나는 어제 사과를 먹었다.")


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("text", "\ufeff plain\r\n\r\ntext"),
        ("srt", SRT % "<i>Hello\r\nthere</i>"),
        ("ass", ASS % r"{\i1}Hello\Nthere"),
        ("vtt", VTT % "Hello &nbsp;<b>there"),
        (
            "html",
            "<!DOCTYPE html><P CLASS=a>One &copy; <b>two\n"
            " three</P><br/>&#65; < <ruby>a<rt>b</ruby>",
        ),
        ("markdown", "Title\n===\n\n* a  \n  b *c* [d][e]\n\n[e]: /f\n"),
        ("po", "# note\n" + PO % "Hello"),
        ("json", '{ "a":"\\u0041" ,"b":[1e3]}'),
        ("csv", '"a",b\r\n"c ""d""", e'),
        ("tsv", 'a\t"b\n'),
    ],
)
def test_nothing_to_translate_comes_back_unchanged(ja, ko, format, text):
    assert ja.translate(text, format=format) == ko.translate(text, format=format) == text


def test_po_fills_only_what_is_empty(ja):
    text = (
        PO % "本" + '\nmsgctxt "menu"\nmsgid "水"\nmsgstr "워터"\n\n'
        'msgid "%d冊"\nmsgid_plural "%d冊"\nmsgstr[0] ""\n'
    )
    new, old, plural = polib.pofile(ja.translate(text, format="po"))
    assert (new.msgstr, new.fuzzy) == ("책", True)
    assert (old.msgctxt, old.msgstr, old.fuzzy) == ("menu", "워터", False)
    assert plural.msgstr_plural[0].replace(" ", "") == "%d권"


@pytest.mark.parametrize("column", ["本文", "2", "B"])
def test_chosen_columns(ja, write, tmp_path, column):
    ja.translate_file(
        write("a.csv", "名前,本文\n本,水\n".encode("cp932")), tmp_path / "b.csv", columns=[column]
    )
    assert (tmp_path / "b.csv").read_text("utf-8").splitlines()[1] == "本,물"


def test_xlsx_keeps_all_but_the_chosen_cells(ja, write, tmp_path):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["id", "text", "sum"])
    book.active.append(["本", "本", '=A2&"本"'])
    book.active["B2"].font = openpyxl.styles.Font(bold=True)
    book.save(data)
    with zipfile.ZipFile(data, "a") as archive:
        archive.writestr("xl/media/picture.png", b"picture")
    ja.translate_file(
        write("a.xlsx", data.getvalue()), tmp_path / "b.xlsx", columns=["text", "sum"]
    )
    sheet = openpyxl.load_workbook(tmp_path / "b.xlsx").active
    assert [cell.value for cell in sheet[2]] == ["本", "책", '=A2&"本"']
    assert sheet["B2"].font.bold
    assert zipfile.ZipFile(tmp_path / "b.xlsx").read("xl/media/picture.png") == b"picture"


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.json", '{"a": 1,\n}', "a.json:2: not valid JSON"),
        ("a.json", "[" * 100_000, "nested more than"),
        ("a.html", "<div>" * 100_000, "a.html:1: nested more than"),
        ("a.md", ">" * 5000 + "本", "nested more than"),
        ("a.srt", "本を読む\n", "a.srt:1: not valid SRT"),
        ("a.vtt", "本を読む\n", "not valid WebVTT"),
        ("a.ass", "本を読む\n", "not valid ASS"),
        ("a.po", 'msgid "本"\nwhat\n', "a.po:2: not a valid PO"),
        ("a.csv", 'a,b\n"本,水\n', "a.csv:2: not valid CSV"),
        ("a.xlsx", "本", "not a valid xlsx"),
    ],
)
def test_a_malformed_document_leaves_the_output_alone(ja, write, name, content, message):
    output = write("out", "old")
    with pytest.raises(HanbridgeError, match=message):
        ja.translate_file(write(name, content), output)
    assert output.read_text() == "old"
    assert sorted(path.name for path in output.parent.iterdir()) == [name, "out"]
