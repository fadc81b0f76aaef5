import re

from tests.support.commands import ROOT, invoke


def test_each_of_the_manuals_dozen_questions_has_an_answer(demo):
    questions = re.findall(
        r"```sql\n(.*?)```", (ROOT / "docs/queries.md").read_text(encoding="utf-8"), re.DOTALL
    )
    assert len(questions) == 12
    assert [sql for sql in questions if "No rows." in invoke(demo, "query", sql)] == []
