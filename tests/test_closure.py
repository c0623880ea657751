"""A closure period never gets shorter unseen."""

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import Office, found

import files2sip

FILES = ["1 Personal/Anna/Arzt/a.txt", "1 Personal/Beat/b.txt", "2 Bau/Weg/c.txt"]
FOLDERS = ["1 Personal", "1 Personal/Anna", "1 Personal/Anna/Arzt", "1 Personal/Beat", "2 Bau"]
PERSONNEL = {"match": "1 Personal", "set": {"schutzfrist": 80}}


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("closure"))
    for power, name in enumerate(FILES):
        office.file(name, "x" * 2**power)  # so that a unit's size tells its files
    return office


def in_force(result):
    periods, waiting = {}, list(result.runs[0].tree)
    for unit in waiting:
        waiting += unit.children
        periods |= {name: int(unit.closure) for n, name in enumerate(FILES) if unit.bytes >> n & 1}
    return periods


YEARS = st.sampled_from([None, 30, 50, 80])
MOVES = [
    {},
    {},
    {"position": 9},
    {"position": 9, "as": "folder"},
    {"position": 9, "dossier": "Beat"},
]
ENTRY = st.tuples(st.sampled_from(FOLDERS), YEARS, st.sampled_from(MOVES))


@settings(max_examples=30)
@given(
    st.lists(ENTRY, max_size=4), st.lists(ENTRY, max_size=2, unique_by=lambda e: e[0]), YEARS, YEARS
)
@example([("1 Personal", 80, {})], [], 30, None)
@example([], [("1 Personal", None, {"position": 9})], 50, None)
@example([("1 Personal", 80, {}), ("1 Personal/Anna/Arzt", 50, {})], [], None, None)
def test_whatever_is_shorter_than_given_is_a_warning(shared, rules, rows, first, ninth):
    listed = [
        {"nummer": 1, "titel": "Personal", "schutzfrist": first},
        {"nummer": 9, "titel": "Übriges", "schutzfrist": ninth},
    ]
    rules = [(path, None if "as" in move else years, move) for path, years, move in rules]
    lines = [
        f"{path};{years or ''};"
        + ";".join(str(move.get(k, "")) for k in ("as", "position", "dossier"))
        for path, years, move in rows
    ]
    (shared.root / "s.csv").write_text("\n".join(["path;schutzfrist;as;position;dossier", *lines]))
    result = shared.plan(
        classification={"positions": listed},
        rules=[
            {"match": path, "set": {"schutzfrist": years}, **move} for path, years, move in rules
        ],
        sheet="s.csv",
    )
    statements = [*((path, years) for path, years, _ in rules + rows), ("1 Personal", first)]
    told = [
        finding.message
        for finding in found(result, severity="warning")
        if "closure period" in finding.message or "'schutzfrist'" in finding.message
    ]
    shorter = [
        name
        for name, actual in in_force(result).items()
        for path, years in statements
        if name.startswith(f"{path}/") and actual < (years or 0)
    ]
    assert len(in_force(result)) == len(FILES)
    assert told or not shorter
    if len({years for _, years in [*statements, ("", ninth), ("", 30)]} - {None}) == 1:
        assert not found(result, "closure", "warning")


def test_joining_a_listed_position_with_another_title_and_period(shared):
    listed = {"positions": [{"nummer": 1, "titel": "Führung", "schutzfrist": 30}]}
    result = shared.plan(classification=listed, rules=[PERSONNEL])
    assert "the listed position '1 Führung'" in found(result, "positions", "warning")[0].message
    [finding] = found(result, "closure", "warning")
    assert "30 years applies here" in finding.message and "gives 80 years" in finding.message


def test_a_wide_rule_that_undercuts_a_position(shared):
    rules = [PERSONNEL, {"match": "**", "set": {"schutzfrist": 30}}]
    assert len(found(shared.plan(rules=rules), "closure", "warning")) == 1


def test_a_rule_that_moves_and_shortens_says_so(shared):
    move = {"match": "*/Beat", "position": 2, "set": {"schutzfrist": 50}}
    [finding] = found(shared.plan(rules=[PERSONNEL, move]), severity="warning")
    assert finding.message.endswith("from 80 to 50 years.")


def test_a_move_as_folder_to_an_equal_period_is_no_warning(shared):
    rules = [{"match": "1 Personal", "position": 2, "as": "folder"}]
    assert not found(shared.plan(rules=rules), severity="warning")


def test_a_sheet_that_shows_a_longer_period_than_applies(shared):
    files2sip.plan(shared.mapping(rules=[PERSONNEL]), sheet=shared.root / "old.csv", jobs=1)
    [finding] = found(shared.plan(sheet="old.csv"), severity="warning")
    assert finding.message.endswith("still shows 80.")


@pytest.mark.parametrize("path", ["1 Personal/Anna", FILES[0]])
def test_explain_names_the_origin_of_an_inherited_period(shared, path):
    result = files2sip.plan(shared.mapping(rules=[PERSONNEL]), explain=path, jobs=1)
    [reason] = [r for r in result.runs[0].explanation if r.name == "schutzfrist"]
    assert reason.value == "80"
    assert reason.origin.startswith("inherited from position 1 Personal, set by the rule")
