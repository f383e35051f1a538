from hanbridge.mine.paraphrases import generalise, pivot_sets, ratios
from hanbridge.mine.projection import Relation


def timetable(modifier, head, english_head):
    return Relation(modifier, head, "for downtown", english_head, True)


def test_the_bus_timetable():
    (pattern,) = patterns = generalise(
        [
            timetable("시내 가는", "버스 시간표", "the bus timetable"),
            timetable("시내 가는", "버스 스케줄", "the bus timetable"),
            timetable("시내 방향", "버스 스케줄", "the bus timetable"),
            timetable(
                "시내 방향", "버스 시간표", "the bus schedule"
            ),  # joins only through the sets
        ]
    )
    assert list(map(set, pattern.sets)) == [
        {"시내 가는", "시내 방향"},
        {"버스 시간표", "버스 스케줄"},
        {"for downtown"},
        {"the bus timetable", "the bus schedule"},
    ]
    assert str(pattern).endswith("; Reverse>")
    assert ratios(patterns) == (0.75, 2)


def test_stairs_and_footsteps_are_not_merged():
    relations = [
        Relation("계단", "오르다", "the steps", "climb", True),
        Relation("발동작", "배우다", "the steps", "learn", True),
    ]
    assert all(len(phrases) == 1 for pattern in generalise(relations) for phrases in pattern.sets)
    assert pivot_sets(relations, korean=True) == {"the steps": ["계단", "발동작"]}


MORE = (
    "나는 승용차를 샀다.\t我购买了汽车。\n"
    "나는 자동차를 구입했다.\t我购买了汽车。\n"
    "그는 자동차를 샀다.\t他购买了汽车。\n"
)


def test_mined_patterns_are_used_in_translation(run, corpus, write):
    result = run("mine", "paraphrases", *corpus("ko", "zh", more=MORE))
    assert '{language: ko, set: ["사다", "구입하다"], context: "<' in result.stdout
    assert "compression" in result.stderr
    write("mine/mined.yaml", result.stdout)
    run("check", "mine")
    # No sentence had this noun with this verb.
    assert (
        run("translate", "--tables", "mine", "--text", "승용차를 구입한다.").stdout
        == "购买汽车。\n"
    )
    assert "mined.yaml" in run("explain", "--tables", "mine", "승용차를 구입한다.").stdout


def test_trees_may_come_from_conllu(run, corpus, write):
    arguments = corpus("ko", "zh", more=MORE)
    trees = ""
    for line in arguments[0].read_text("utf-8").splitlines():
        words = line.partition("\t")[0].split()
        for number, word in enumerate(words, 1):
            trees += (
                f"{number}\t{word}\t_\t_\t_\t_\t{len(words) * (number < len(words))}\tdep\t_\t_\n"
            )
        trees += "\n"
    assert (
        '"구입하다"' in run("mine", "paraphrases", *arguments, "--conllu", write("t", trees)).stdout
    )
    assert (
        "has 1 trees"
        in run(
            "mine",
            "paraphrases",
            *arguments,
            "--conllu",
            write("t", trees.partition("\n\n")[0]),
            code=1,
        ).stderr
    )
